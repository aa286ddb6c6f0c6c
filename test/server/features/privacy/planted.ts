/**
 * The application of `markers.test.ts`, which `spoor work` runs. A text that begins with `hush-` is sensitive. One that
 * begins with `mine-` is personal but not marked so, and only erasing removes it.
 */
import { Effect, Redacted, Schema } from "effect"
import { Actor, Events, Job, Message, Throttle } from "../../../../server/index.ts"

const once = { maxAttempts: 1 }
const whole = { ...once, payload: Schema.String, success: Schema.String, sensitive: true }

class Declined extends Schema.TaggedError<Declined>()("Declined", { card: Schema.String }) {}
class Expired extends Schema.TaggedError<Expired>()("Expired", { token: Schema.Redacted(Schema.String) }) {}

const Address = Schema.Struct({ order: Schema.String, email: Schema.String })
const Token = Schema.Struct({ token: Schema.Redacted(Schema.String), isLate: Schema.Boolean })

export const Mail = Job.make("Mail", {
  ...once,
  payload: Address,
  sensitive: ["email"],
  throttle: [
    Throttle.slidingWindow("by-path", { limit: 100, per: "1 hour", key: "email" }),
    Throttle.mutex("by-code", { key: ({ email }: typeof Address.Type) => email })
  ]
})
export const Pay = Job.make("Pay", { ...whole, error: Declined })
export const Approve = Job.make("Approve", whole)
export const Render = Job.make("Render", whole)
export const Bulk = Job.make("Bulk", whole)
export const Reset = Job.make("Reset", { ...once, payload: Token, success: Token, error: Expired })
export const Next = Job.make("Next", { ...once, payload: Schema.Unknown })
export const Parent = Job.make("Parent", once)
export const Joined = Message.make("Joined", { payload: Address })
export const Welcome = Joined.subscriber("Welcome", { ...once, sensitive: ["email"] })
export const Plain = Job.make("Plain", {
  ...once,
  payload: Schema.Struct({ name: Schema.String, fails: Schema.Boolean }),
  success: Schema.String,
  throttle: Throttle.slidingWindow("by-name", { limit: 100, per: "1 hour", key: "name" })
})

export const Patient = Actor.make("Patient", {
  state: Address,
  initial: { order: "", email: "" },
  sensitive: ["email"],
  freeze: true,
  messages: { move: { ...once, payload: Schema.String, success: Schema.String }, crash: { ...once, sensitive: false } }
})

const quoting = (value: unknown) => Effect.fail(new Error(`Could not use ${JSON.stringify(value)}`, { cause: value }))

export const handlers = [
  Mail.toLayer(quoting),
  Patient.toLayer({
    move: (email, actor) => Effect.as(actor.setState({ order: "mine-state", email }), "hush-reply"),
    crash: (_, { state }) => Effect.orDie(quoting(state))
  }),
  Next.toLayer(quoting),
  Welcome.toLayer(quoting),
  Pay.toLayer(
    Effect.fnUntraced(function* (card, job) {
      yield* job.progress(0.5, { card: "hush-progress" })
      yield* job.step("charge", Schema.String, Effect.succeed("hush-step"))
      yield* Effect.ignore(job.step("refund", Schema.String, Effect.fail(new Declined({ card: "hush-step-error" }))))
      return card.endsWith("bad") ? yield* new Declined({ card: "hush-error" }) : "hush-result"
    })
  ),
  Approve.toLayer(
    Effect.fnUntraced(function* (_, job) {
      const step = yield* job.step("look up", Schema.String, Effect.succeed("hush-quoted-step"))
      return yield* quoting([step, yield* job.receive("approved", Schema.String)])
    })
  ),
  Render.handleInThread(new URL("plantedThread.ts", import.meta.url), { threads: 1 }),
  Bulk.handleMany((items) => quoting(items.map(({ payload }) => payload)), { size: 2, wait: "1 minute" }),
  Reset.toLayer((given) =>
    given.isLate ? new Expired({ token: Redacted.make("hush-expired") }) : Effect.succeed(given)
  ),
  Parent.toLayer(() => Effect.andThen(Pay.child("pay", "hush-child"), Pay.child("again", "hush-child-bad"))),
  Plain.toLayer(
    Effect.fnUntraced(function* ({ fails }, job) {
      yield* Effect.andThen(Effect.log("mine-log"), job.progress(0.5, "mine-progress"))
      yield* job.step("look up", Schema.String, Effect.succeed("mine-step"))
      return fails ? yield* quoting("mine-error") : "mine-result"
    })
  ),
  Pay.onSuccess("receipt", ({ payload, result }) => quoting([payload, result]), once),
  Plain.onSuccess("thanks", ({ payload, result }) => quoting([payload, result]), once),
  Events.onDeadLetter("page", ({ payload }) => quoting(payload), once),
  Events.subscribe("audit", quoting, { type: "Pay" })
]
