/** The job types of the run. */
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import { Actor, Job, Retry, Throttle } from "../../../server/index.ts"
import type { Limit, Payload } from "../History.ts"
import { limits, setup } from "./setup.ts"

const optional = Schema.optionalKey

const payload = Schema.Struct({
  ref: Schema.String,
  a: optional(Schema.String),
  b: optional(Schema.String),
  cost: optional(Schema.Int),
  fails: optional(Schema.Int),
  holds: optional(Schema.String),
  takes: optional(Schema.Int),
  amount: optional(Schema.Int),
  delay: optional(Schema.Int),
  clearsIn: optional(Schema.Int),
  isKeyed: optional(Schema.Boolean),
  asks: optional(Schema.Boolean),
  secret: optional(Schema.String),
  note: optional(Schema.String)
})

const declare = (limit: Limit): Throttle.Throttle<Payload> => {
  const { key: field, name } = limit
  // A path is followed as a job is enqueued by name, and a function only by a worker.
  const key = field === "b" ? ({ b = "" }: Payload) => b : field
  const cost = limit.hasCosts ? (field === "b" ? ({ cost: units = 1 }: Payload) => units : "cost") : undefined
  switch (limit.kind) {
    case "slots":
      return Throttle.semaphore(name, { key, cost, limit: limit.limit, strict: limit.strict })
    case "serial":
      return Throttle.serial(name, { key })
    case "fixed":
      return Throttle.fixedWindow(name, { key, limit: limit.limit, per: limit.per })
    case "sliding":
      return Throttle.slidingWindow(name, { key, limit: limit.limit, per: limit.per })
    case "bucket":
      return Throttle.tokenBucket(name, { key, cost, limit: limit.limit, per: limit.per, burst: limit.burst })
    case "dynamic":
      return Throttle.dynamicWindow(name, { key: key ?? "", capacity: limit.limit, max: limit.max, per: limit.per })
    case "circuit":
      return Throttle.circuitBreaker(name, { key, failures: 1, openFor: limit.openFor })
  }
}

/** The result is the number of the run that returned it. */
const usual = { payload, success: Schema.Int, retry: Retry.delays([0, 100]) }

export const Plain = Job.make("Plain", { payload })

export const Slow = Job.make("Slow", usual)

export const Flaky = Job.make("Flaky", usual)

/** Its jobs share calls, by the key `a`. */
export const Bulk = Job.make("Bulk", usual)

/** Its handler runs in a thread. */
export const Crunch = Job.make("Crunch", usual)

/** A member of a flow. */
export const Part = Job.make("Part", { ...usual, maxAttempts: 1 })

/** A member of a flow that adds another to its batch. */
export const Grow = Job.make("Grow", { ...usual, transactional: true })

export const Pay = Job.make("Pay", { ...usual, transactional: true })

/** It takes a step, sleeps, waits for a signal, runs two children and takes another step. */
export const Journey = Job.make("Journey", { ...usual, success: Schema.Record(Schema.String, Schema.Int) })

/** Each has as many locks as a job can, and shares none, so a few hundred of them would fill the lock table. */
export const Wide = Job.make("Wide", {
  ...usual,
  throttle: Array.from({ length: 16 }, (_, n) => Throttle.mutex(`wide-${n}`, { key: "ref" }))
})

/** Each replaces the one before, and has to wait for it if that is running. */
export const Debounced = Job.make("Debounced", {
  ...usual,
  unique: { key: "page", onConflict: "replace", while: "waiting" }
})

/** Its secret is also in its result, its failures, its progress and its throttle key. */
export const Secret = Job.make(setup.privacy.type, {
  ...usual,
  success: Schema.String,
  sensitive: ["secret"],
  throttle: Throttle.mutex("secret", { key: "secret" })
})

const Balance = { balance: Schema.Int, last: Schema.String }

/** The reply is the state that the message has left. */
const message = { ...usual, success: Schema.Struct(Balance) }

export const Account = Actor.make(setup.bank.actor, {
  // `terms` never changes, and makes the state long enough for its changes to be stored as patches.
  state: Schema.Struct({ terms: Schema.String, ...Balance }),
  initial: { terms: "No interest is paid, and any overdraft is allowed", balance: setup.bank.opening, last: "" },
  // The checker reads every version.
  history: 1_000_000,
  messages: { deposit: message, transfer: message, settle: { ...message, transactional: true } }
})

/** It asks one account for a transfer, and then the other for one back. Its result has both replies. */
export const Wire = Job.make("Wire", { ...usual, success: Schema.Record(Schema.String, message.success) })

/** The jobs that show each worker to be at work. They go first, since a backlog is no sign that work has stopped. */
export const probes = setup.workers.map((name) => Job.make(name, { payload, priority: 100 }))

/** The job of a schedule that is set at run time. */
export const Pulse = Job.make("Pulse")

/** Each worker declares this schedule again as it starts. */
export const Second = Job.make("Second", { schedule: { cron: "* * * * * *", missed: "all", maxCatchUp: 1000 } })

export const throttled = Record.map(limits, (own: ReadonlyArray<Limit>, type) =>
  Job.make(type, { ...usual, throttle: own.map(declare), transactional: type === "Charge" })
)

export type Type = typeof Slow | typeof Plain | typeof Journey | typeof Secret | typeof Wire
