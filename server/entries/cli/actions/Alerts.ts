/** `spoor alerts`. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { rule } from "../../../../shared/entries/http/Alerts.ts"
import { fields } from "../../../../shared/entries/http/Request.ts"
import { AlertHistoryEntry, AlertInfo, AlertNotFound, entryWords } from "../../../../shared/features/alerts/Info.ts"
import { conditionWords } from "../../../../shared/features/alerts/Rule.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Json from "../../../../shared/Json.ts"
import * as Alerts from "../../api/Alerts.ts"
import { CommandFailed } from "../runtime/Failure.ts"
import { asJson, listAsJson, readText } from "../runtime/Json.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"

interface Named {
  readonly name: string
}

interface Shown extends Named {
  readonly json: boolean
}

const table = (alerts: ReadonlyArray<AlertInfo>) =>
  Output.table([
    ["NAME", "STATE", "SILENCED UNTIL", "WHEN", "NOTIFY", "PROBLEM"],
    ...alerts.map(({ name, notify, problem, silencedUntil, state, when }) => [
      name,
      state,
      Output.time(silencedUntil),
      conditionWords(when),
      `${notify.kind} ${notify.target}`,
      problem ?? "-"
    ])
  ])

const print = (alert: AlertInfo, json: boolean) => Output.print(json ? asJson(AlertInfo, alert) : table([alert]))

export const set: Target.Action<Shown & { readonly file: string }> = Target.action(function* ({ file, json, name }) {
  const { source, text } = yield* readText(file)
  // The parser's own message quotes the text, which has secrets.
  const notJson = () => new CommandFailed({ message: `${source} is not JSON` })
  const parsed = yield* Effect.mapError(Effect.fromResult(Json.parse(source, text)), notJson)
  const options = yield* Input.decode(fields(rule), "alert", parsed)
  yield* print(yield* Alerts.set(name, options as Alerts.Options), json)
})

export const list: Target.Action<{ readonly json: boolean }> = Target.query(function* ({ json }) {
  const alerts = yield* Alerts.list()
  if (json) return yield* Output.print(listAsJson(AlertInfo, alerts))
  return yield* alerts.length === 0 ? Output.note("No alerts found.") : Output.print(table(alerts))
})

export const history: Target.Action<Shown & { readonly limit: number | undefined }> = Target.query(function* ({
  json,
  limit,
  name
}) {
  const entries = yield* Alerts.history(name, { limit })
  const rows = entries.map((entry) => [Output.time(entry.at), entry._tag, entryWords(entry)])
  yield* Output.print(
    json ? listAsJson(AlertHistoryEntry, entries) : Output.table([["AT", "EVENT", "DETAIL"], ...rows])
  )
})

export const silence: Target.Action<Shown & { readonly length: Duration.Duration }> = Target.action(function* ({
  json,
  length,
  name
}) {
  yield* print(yield* Alerts.silence(name, { for: length }), json)
})

export const unsilence: Target.Action<Shown> = Target.action(function* ({ json, name }) {
  yield* print(yield* Alerts.unsilence(name), json)
})

export const test: Target.Action<Named> = Target.action(function* ({ name }) {
  yield* Output.print([yield* Alerts.test(name)])
  yield* Output.note('A worker or "spoor serve" sends it. "spoor alerts history" shows how it fares.')
})

export const remove: Target.Action<Named> = Target.action(function* ({ name }) {
  if (!(yield* Alerts.remove(name))) return yield* new AlertNotFound({ alert: name })
  yield* Output.note(`Removed ${name}.`)
})
