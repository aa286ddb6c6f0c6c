/** The API and the dashboard as one function from request to reply. It adds the headers that all replies share. */
import * as Context from "effect/Context"
import * as SecureRandom from "effect/crypto/SecureRandom"
import * as Effect from "effect/Effect"
import { TracerDisabledWhen } from "effect/http/HttpMiddleware"
import { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import type { Scope } from "effect/Scope"
import * as Address from "../../features/alerts/Address.ts"
import { Spoor, withClient } from "../api/Spoor.ts"
import { localHost } from "./access/Guards.ts"
import { catchErrors, pathOf, refuse, RequestId } from "./request/Errors.ts"
import { DatabaseProbe, makeDatabaseProbe } from "./request/Timeout.ts"
import * as Router from "./Router.ts"
import { resumable } from "./routes/Follow.ts"
import { crossOrigin } from "./routes/Watch.ts"
import type { Settings } from "./Settings.ts"

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'self'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  // No text can become markup in the page, except the templates that Svelte compiled.
  "require-trusted-types-for 'script'",
  "trusted-types svelte-trusted-html"
].join("; ")

const withCommonHeaders = (response: Response.HttpServerResponse, requestId: string) =>
  Response.setHeaders(response, {
    "x-request-id": requestId,
    "cache-control": response.headers["cache-control"] ?? "no-store",
    "content-security-policy": response.headers["content-security-policy"] ?? policy,
    "cross-origin-resource-policy": "same-origin",
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff"
  })

/** The request as it would be at the root, or `undefined` for one that is not under the prefix. */
const withoutPrefix = (prefix: string, request: HttpServerRequest) => {
  const rest = request.url.slice(prefix.length)
  if (!request.url.startsWith(prefix) || /^[^/?]/.test(rest)) return undefined
  return prefix === "" ? request : request.modify({ url: rest.startsWith("/") ? rest : `/${rest}` })
}

const outsidePrefix = (prefix: string, { url }: HttpServerRequest) =>
  refuse(
    "route_not_found",
    `${pathOf(url)} is not under the prefix ${prefix}. If the host removes that, as Express does, leave prefix out`
  )

/** Answers a request. Every failure has become a reply. */
export type App = Effect.Effect<Response.HttpServerResponse, never, HttpServerRequest | Scope>

/** Each app has its own state, so one process can mount several. */
export const make: (settings: Settings) => Effect.Effect<App, never, Spoor | Scope> = Effect.fnUntraced(
  function* (settings) {
    const route = yield* Router.make(settings)
    const { publicUrl } = settings
    if (publicUrl !== undefined) yield* withClient(({ store }) => Address.remember(store, publicUrl, "given"))
    const services = Context.add(Context.make(Spoor, yield* Spoor), DatabaseProbe, yield* makeDatabaseProbe)
    const reached = catchErrors(
      settings.isLoopbackOnly ? Effect.andThen(HttpServerRequest.use(localHost), route) : route
    )

    return HttpServerRequest.use((given) => {
      const id = SecureRandom.ulidUnsafe()
      const request = withoutPrefix(settings.prefix, given)
      const reply = request ? reached : catchErrors(outsidePrefix(settings.prefix, given))
      const context = Context.add(Context.add(services, RequestId, id), HttpServerRequest, request ?? given)
      return Effect.map(Effect.provideContext(reply, context), (sent) =>
        withCommonHeaders(crossOrigin(request, resumable(given, sent)), id)
      )
    })
  }
)

const UNTRACED = /\/(health\/(live|ready)|metrics|sign-in)(\?|$)|\/v1\/+watch\//i

/** Turns off spans for health checks and scrapes, which are noise, and for sign-in links and watches, which contain a token. */
export const withoutProbeSpans = <A, E, R>(serving: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.provideService(serving, TracerDisabledWhen, ({ url }) => UNTRACED.test(url))
