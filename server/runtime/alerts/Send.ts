/**
 * One request to a webhook or to Slack. It uses `fetch`, since Effect's client would put the URL in a span. A failure is
 * described in Spoor's own words: an error's message may quote the URL, and a reply's body the request.
 */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { createHmac } from "node:crypto"
import { unescape } from "node:querystring"
import { forSlack, type Message } from "../../../shared/features/alerts/Message.ts"
import * as Text from "../../../shared/Text.ts"
import type { Secrets } from "../../features/alerts/Deliveries.ts"

/** Why a message was not taken. `retryIn` is the least wait that the receiver asked for. */
export interface Refusal {
  readonly message: string
  readonly retryIn?: number | "never"
}

/** The headers of Standard Webhooks. The timestamp is the attempt's, and the id stays the same. */
const signed = (secret: string, id: string, body: string) => {
  const timestamp = String(Math.floor(Date.now() / 1000))
  const key = Buffer.from(secret.replace(/^whsec_/, ""), "base64")
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64")
  return { "webhook-id": id, "webhook-timestamp": timestamp, "webhook-signature": `v1,${signature}` }
}

const post = async ({ kind, secret, url }: Secrets, id: string, payload: string, signal: AbortSignal) => {
  const body = kind === "slack" ? JSON.stringify(forSlack(JSON.parse(payload) as Message)) : payload
  // `fetch` refuses a URL that has credentials.
  const { origin, password, pathname, search, username } = new URL(url)
  const credentials = Buffer.from(unescape(`${username}:${password}`)).toString("base64")
  const headers = {
    "content-type": "application/json",
    "user-agent": "spoor",
    ...(username + password !== "" && { authorization: `Basic ${credentials}` }),
    ...(secret !== null && signed(secret, id, body))
  }
  const response = await fetch(origin + pathname + search, {
    method: "POST",
    headers,
    body,
    signal,
    redirect: "manual"
  })
  // The body may have no end.
  response.body?.cancel().catch(() => {})
  return response
}

const LONGEST_RETRY_AFTER = 3_600_000

const refusalOf = ({ headers, ok, status }: Response): Refusal | undefined => {
  if (ok) return undefined
  const message = `The receiver answered ${status}${status < 400 ? ", and redirects are not followed" : ""}`
  if (status === 410) return { message, retryIn: "never" }
  const asked = headers.get("retry-after") ?? ""
  const wait = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()
  return wait > 0 ? { message, retryIn: Math.min(wait, LONGEST_RETRY_AFTER) } : { message }
}

const codeOf = (error: unknown): string => {
  if (Predicate.hasProperty(error, "code") && /^[A-Z\d_]+$/.test(String(error.code))) return ` (${String(error.code)})`
  return Predicate.hasProperty(error, "cause") ? codeOf(error.cause) : ""
}

/** Gives `undefined` if the receiver took the message. */
export const send = (to: Secrets, id: string, payload: string, timeout: number): Effect.Effect<Refusal | undefined> =>
  Effect.tryPromise({ try: (signal) => post(to, id, payload, signal), catch: codeOf }).pipe(
    Effect.match({ onSuccess: refusalOf, onFailure: (code) => ({ message: `The receiver was not reached${code}` }) }),
    Effect.timeoutOrElse({
      duration: timeout,
      orElse: () => Effect.succeed({ message: `The receiver did not answer in ${Text.span(timeout)}` })
    })
  )
