/** An alert's message: the body of a webhook, the payload of a job, and its form for Slack. */
import * as Schema from "effect/Schema"
import * as Text from "../../Text.ts"
import type { Finding, Notice } from "./Alert.ts"
import { conditionWords } from "./Rule.ts"

const Link = Schema.NullOr(Schema.String)

/** What an alert sends. Times are ISO 8601 text. A `url` is `null` if the dashboard's address is not known. */
export const Message = Schema.Struct({
  type: Schema.Literals(["alert.firing", "alert.updated", "alert.resolved", "alert.test"]),
  timestamp: Schema.String,
  data: Schema.Struct({
    alert: Schema.String,
    project: Schema.String,
    /** When it fired. All messages about one firing have the same. */
    since: Schema.String,
    summary: Schema.String,
    url: Link,
    findings: Schema.Array(Schema.Struct({ text: Schema.String, url: Link }))
  })
})
export type Message = typeof Message.Type

/** A page of the dashboard, relative to its address. */
export const pathTo = (page: string, query: Readonly<Record<string, string | undefined>>): string => {
  const given = Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]]))
  return `${page}?${new URLSearchParams(given).toString()}`
}

/** The first finding, and how many more there are. */
export const summaryOf = (findings: ReadonlyArray<Finding>): string =>
  `${findings[0]?.text ?? ""}${findings.length > 1 ? `, and ${findings.length - 1} more` : ""}`

const MAX_LISTED = 10

const wordsFor = ({ findings, isRemoval, kind, rule, since }: Notice, now: number) => {
  if (kind === "test") return `This is a test. The rule is: ${conditionWords(rule.when)}`
  if (kind !== "resolved") return summaryOf(findings)
  return `${isRemoval ? "Its rule was removed" : "It is over"} after ${Text.span(now - since)}. It was: ${summaryOf(findings)}`
}

interface Origin {
  readonly name: string
  readonly project: string
  /** The dashboard's address, without a slash at its end. */
  readonly address: string | undefined
}

export const compose = (notice: Notice, { address, name, project }: Origin, now: number): Message => {
  const { findings, kind, since } = notice
  const urlOf = (path: string) => (address === undefined ? null : `${address}/${path}`)
  const [only] = findings.length === 1 ? findings : []
  return {
    type: `alert.${kind}`,
    timestamp: new Date(now).toISOString(),
    data: {
      alert: name,
      project,
      since: new Date(since).toISOString(),
      summary: wordsFor(notice, now),
      url: urlOf(only?.path ?? pathTo("alerts", { name, project })),
      findings: findings.slice(0, MAX_LISTED).map(({ path, text }) => ({ text, url: urlOf(path) }))
    }
  }
}

/** The most characters in one of Slack's text objects. */
const SLACK_LIMIT = 3000

/** Slack reads `<…>` as a mention or a link. These three are the only entities that it knows. */
const escape = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")

/** The cut comes first, so that it cannot split an entity. Escaping makes text at most five times as long. */
const fitted = (text: string) => escape(Text.clip(text, SLACK_LIMIT / 5))

const headings = {
  "alert.firing": "Firing",
  "alert.updated": "Still firing, with more",
  "alert.resolved": "Resolved",
  "alert.test": "Test"
}

/** The body for an incoming webhook. Users' text is only ever `plain_text`, so it cannot format, link or mention. */
export const forSlack = ({ data, type }: Message): object => {
  const title = `${headings[type]}: ${data.alert} (${data.project})`
  const others = type === "alert.resolved" ? [] : data.findings.slice(1).map(({ text }) => text)
  const link = data.url === null ? "" : `<${escape(data.url).replaceAll("|", "%7C")}|Open the dashboard>`
  const texts = [
    ...[title, data.summary, ...others].map((text) => ({ type: "plain_text", text: fitted(text), emoji: false })),
    ...(link === "" || link.length > SLACK_LIMIT ? [] : [{ type: "mrkdwn", text: link, verbatim: true }])
  ]
  return {
    text: fitted(`${title}. ${data.summary}`),
    mrkdwn: false,
    unfurl_links: false,
    blocks: texts.map((text) => ({ type: "section", text }))
  }
}
