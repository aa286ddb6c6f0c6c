/** The operator's routes on alerts. No API key reaches them. Names are in the body, since a path cannot hold `..`. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import { AlertHistoryEntry, AlertInfo } from "../../features/alerts/Info.ts"
import { Condition, Rule } from "../../features/alerts/Rule.ts"
import { allLike, described, like, name } from "../../Field.ts"
import { errors } from "./ApiError.ts"
import { Change } from "./Controls.ts"
import { about, cursor, fields, limit, maybe, paging, seconds } from "./Request.ts"
import { page, wire } from "./Wire.ts"

const within = described(seconds(1), "How far back to look, up to 7 days.")

const When = fields({
  deadLetters: maybe(
    like(
      Condition.fields.deadLetters,
      fields({ atLeast: described(Schema.Int, "How many dead letters it takes."), within })
    )
  ),
  waitOver: maybe(like(Condition.fields.waitOver, seconds(1))),
  failureRate: maybe(
    like(
      Condition.fields.failureRate,
      fields({
        over: described(Schema.Finite, "The share of runs that may fail, from 0 to below 1."),
        within,
        minRuns: maybe(Schema.Int, "The fewest runs that make a rate. Default: 5.")
      })
    )
  ),
  missedSchedule: maybe(like(Condition.fields.missedSchedule, Schema.Union([Schema.Literal(true), Schema.String]))),
  concern: maybe(
    like(Condition.fields.concern, Schema.Union([Schema.Literal(true), Schema.String, Schema.Array(Schema.String)]))
  ),
  type: maybe(like(Condition.fields.type, Schema.String)),
  queue: maybe(like(Condition.fields.queue, Schema.String))
})

const Notify = fields({
  webhook: maybe(Schema.String, "A URL to post signed messages to."),
  secret: maybe(Schema.String, "The webhook's signing secret: whsec_ and 24 to 64 bytes in base64."),
  slack: maybe(Schema.String, "The URL of an incoming webhook of Slack."),
  job: maybe(Schema.String, "A job type to enqueue, with the message as its payload.")
})

/** A rule in JSON, which the command line reads too. */
export const rule = allLike(Rule.fields, { when: When, notify: Notify })

const Alert = wire(AlertInfo, "Alert")
const error = errors("alert_not_found")
const payload = fields({ name })
export const endpoints = [
  HttpApiEndpoint.post("setAlert", "/alerts/set", {
    payload: fields({ name, ...rule }),
    success: Alert,
    error: errors()
  }).annotateMerge(
    about(
      "Add an alert, or replace its rule",
      "Give one condition and one destination. No reply has a URL or a secret."
    )
  ),
  HttpApiEndpoint.get("listAlerts", "/alerts", {
    query: paging,
    success: page(AlertInfo, "Alert"),
    error: errors()
  }).annotateMerge(about("List the alerts, with their states")),
  HttpApiEndpoint.post("silenceAlert", "/alerts/silence", {
    payload: fields({ name, for: described(seconds(1, 30 * 86_400), "How long the silence lasts.") }),
    success: Alert,
    error
  }).annotateMerge(about("Silence an alert for a time", "When the silence ends, the alert sends what is still news.")),
  HttpApiEndpoint.post("unsilenceAlert", "/alerts/unsilence", { payload, success: Alert, error }).annotateMerge(
    about("End an alert's silence")
  ),
  HttpApiEndpoint.post("testAlert", "/alerts/test", {
    payload,
    success: wire(Schema.Struct({ id: described(Schema.String, "The message's id.") }), "AlertTest"),
    error
  }).annotateMerge(about("Send a test message", "The alert's history shows how it fares.")),
  HttpApiEndpoint.get("listAlertHistory", "/alerts/history", {
    query: {
      name,
      limit: limit(100),
      cursor: cursor(Schema.String.check(Schema.isPattern(/^[1-9]\d{0,8}$/, { message: "Expected a next_cursor" })))
    },
    success: page(AlertHistoryEntry, "AlertEvent"),
    error
  }).annotateMerge(about("List what has happened to an alert, newest first")),
  HttpApiEndpoint.post("removeAlert", "/alerts/remove", { payload, success: Change, error: errors() }).annotateMerge(
    about("Remove an alert", "One that was firing sends that it is resolved.")
  )
] as const
