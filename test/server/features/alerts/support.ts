import { Effect } from "effect"
import type { IncomingHttpHeaders, ServerResponse } from "node:http"
import { text } from "node:stream/consumers"
import { type AlertMessage, Alerts, Job } from "spoor"
import { TestSpoor } from "spoor/testing"
import { eventually, until } from "../../../support/spoor.ts"
import { listening } from "../../entries/http/server.ts"

export const secret = `whsec_${Buffer.from("a secret of thirty-two bytes....").toString("base64")}`

export interface Received {
  readonly path: string
  readonly headers: IncomingHttpHeaders
  readonly body: string
  readonly message: AlertMessage
}

/** A receiver on loopback. `answer` gets the number of each request, from 1. */
export const receiver = Effect.fnUntraced(function* (
  answer: (response: ServerResponse, nth: number) => unknown = (response) => response.end()
) {
  const requests: Array<Received> = []
  const url = yield* listening((request, response) => {
    void text(request).then((body) => {
      requests.push({ path: request.url ?? "", headers: request.headers, body, message: JSON.parse(body || "null") })
      answer(response, requests.length)
    })
  })
  return {
    url,
    requests,
    notify: { webhook: url, secret },
    types: () => requests.map(({ message }) => message.type),
    has: (count: number) => until(() => requests.length >= count)
  }
})

export const Doomed = Job.make("Doomed", { maxAttempts: 1 })
export const doomed = Doomed.toLayer(() => Effect.die("no"))
export const doom = (count: number) => Doomed.enqueueAll(Array.from({ length: count }, () => undefined))

/** Lets time pass, and runs the check that is then due. */
export const pass = (seconds: number) => Effect.andThen(TestSpoor.advance({ seconds }), TestSpoor.drain)

/** An alert's events, oldest first, with each message as its kind. */
export const storyOf = (name: string) =>
  Effect.map(Alerts.history(name), (entries) =>
    entries.map((entry) => (entry._tag === "Notified" ? entry.kind : entry._tag)).toReversed()
  )

export const stateOf = (name: string) => Effect.map(Alerts.get(name), ({ state }) => state)

export const problemOf = (name: string, text: string) =>
  eventually(Alerts.get(name), ({ problem }) => problem?.includes(text) === true)
