/** An alert as the API, the command line and the dashboard show it. */
import * as Schema from "effect/Schema"
import { State } from "../../engine/jobs/State.ts"
import * as Field from "../../Field.ts"
import { described } from "../../Field.ts"
import * as Text from "../../Text.ts"
import { cases, Finding } from "./Alert.ts"
import { summaryOf } from "./Message.ts"
import { conditionWords, Rule } from "./Rule.ts"

const nullable = Schema.NullOr

/** An alert's rule and its state. */
export const AlertInfo = Schema.Struct({
  name: Field.name,
  ...Rule.fields,
  state: described(Schema.Literals(["ok", "firing"]), "Whether it is firing. A silence does not change that."),
  firedAt: described(nullable(Schema.Date), "When it fired, while it is firing."),
  findings: described(Schema.Array(Finding), "What has been found since it fired, each as it was first seen."),
  silencedUntil: described(nullable(Schema.Date), "When its silence ends, while it has one."),
  problem: described(nullable(Schema.String), "Why it is not being checked, or its messages are not arriving.")
})
export type AlertInfo = typeof AlertInfo.Type

/** How the job that delivers a message stands. */
export const Delivery = Schema.Struct({
  state: described(State, "The state of its job."),
  attempts: Field.attempt,
  error: described(nullable(Schema.String), "Why its latest attempt failed, unless it has succeeded since.")
})
export type Delivery = typeof Delivery.Type

const Shown = Schema.TaggedUnion({
  ...cases,
  Notified: { ...cases.Notified, delivery: described(nullable(Delivery), "It is null once its job has been removed.") }
})

const place = Schema.Struct({
  version: described(Schema.Int, "Its place among the alert's events, from 1."),
  at: described(Schema.DateFromMillis, "When it happened."),
  by: described(Schema.optionalKey(Schema.String), "The operator who asked for it.")
})

/** Something that has happened to an alert. */
export const AlertHistoryEntry = Schema.Union(
  Object.values(Shown.cases).map((event) => Schema.Struct({ ...event.fields, ...place.fields }))
) as Schema.Codec<unknown, unknown> as Schema.Codec<AlertHistoryEntry, unknown>
export type AlertHistoryEntry = typeof Shown.Type & typeof place.Type

/** How a message has fared, in a word or two. */
export const outcomeOf = ({ error, state }: Delivery): "delivered" | "not delivered" | "retrying" | "on its way" => {
  if (state === "succeeded") return "delivered"
  if (state === "dead_letter" || state === "cancelled") return "not delivered"
  return error === null ? "on its way" : "retrying"
}

/** What an entry says besides its tag. */
export const entryWords = (entry: AlertHistoryEntry): string => {
  switch (entry._tag) {
    case "Defined":
      return `${conditionWords(entry.when)}: notify ${entry.notify.target}`
    case "Fired":
    case "Widened":
      return summaryOf(entry.findings)
    case "Silenced":
      return `For ${Text.span(+entry.until - +entry.at)}`
    case "Notified": {
      const { delivery, kind } = entry
      const failure = delivery?.error ? ` after ${Text.plural(delivery.attempts, "attempt")}. ${delivery.error}` : ""
      return `The ${kind} message${delivery ? `: ${outcomeOf(delivery)}${failure}` : ""}`
    }
    default:
      return ""
  }
}

/** The project has no such alert: it never had, or the alert was removed. */
export class AlertNotFound extends Schema.TaggedError<AlertNotFound>("spoor/AlertNotFound")("AlertNotFound", {
  alert: Schema.String
}) {
  override get message(): string {
    return `No alert has the name ${JSON.stringify(this.alert)}`
  }
}
