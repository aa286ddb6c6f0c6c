import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
/** Keeps other sites' pages, open in the operator's browser, from reading or changing jobs. */
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as NetAddress from "effect/net/NetAddress"
import * as Result from "effect/Result"
import type { ApiError } from "../../../../shared/entries/http/ApiError.ts"
import type { Optional } from "../../api/Optional.ts"
import { refuse } from "../request/Errors.ts"

const BEARER = /^bearer[ \t]+(.+)$/i

/** The token in `Authorization`, whose scheme may be in any case. */
export const bearerOf = ({ headers }: HttpServerRequest): string | undefined =>
  BEARER.exec(headers.authorization ?? "")?.[1]

// The hook with which an application decides who the operator is.

/** What `authorize` sees of a request. */
export interface AuthorizeRequest {
  readonly method: string
  /** The path and query, below the prefix. */
  readonly url: string
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string | undefined>>
  readonly cookies: Readonly<Record<string, string | undefined>>
  /** The host's own request, with whatever its middleware has put there: Express's `req`, or a `Request`. */
  readonly source: object
}

/** `true` admits the request. So does an object, which can name the person for the record, and hold them to reading. */
export type AuthorizeResult = boolean | null | undefined | Optional<{ name: string; readOnly: boolean }>

/** Decides whether a request is the operator's. */
export type Authorize = (
  request: AuthorizeRequest
) => AuthorizeResult | PromiseLike<AuthorizeResult> | Effect.Effect<AuthorizeResult, unknown>

/** Fails once the caller has lost its access. A request that lasts, such as a poll or a stream, runs it as it goes. */
export const Reauthorize: Context.Reference<Effect.Effect<void, ApiError>> = Context.Reference(
  "spoor/http/Reauthorize",
  {
    defaultValue: (): Effect.Effect<void, ApiError> => Effect.void
  }
)

/** Lets a request through, or refuses it. */
export type Guard = (request: HttpServerRequest) => Effect.Effect<void, ApiError>

/** Whether a name or an address can only mean this machine. */
export const isLoopback = (host: string): boolean =>
  host.toLowerCase() === "localhost" ||
  Result.match(NetAddress.ipFromString(host), { onSuccess: NetAddress.isLoopback, onFailure: () => false })

const HOST = /^(?:\[([^\]]+)\]|([^:]+))(?::\d+)?$/

/**
 * A site can point its own name at 127.0.0.1, and its pages are then of the same origin as this server. Their `Host`
 * gives them away. The port is not checked, since a tunnel changes it.
 */
export const localHost: Guard = ({ headers: { host = "" } }) => {
  const [, address, name] = HOST.exec(host) ?? []
  return isLoopback(address ?? name ?? "")
    ? Effect.void
    : refuse("forbidden", `Host: expected localhost or a loopback address, not ${JSON.stringify(host)}`)
}

const isSameOrigin = ({ headers }: HttpServerRequest) => {
  // The browser's own verdict holds whatever a proxy has done to `Host`. It is sent only over HTTPS and to loopback.
  const environment = headers["sec-fetch-site"]
  if (environment !== undefined) return environment === "same-origin" || environment === "none"
  // Browsers always name the origin of a write, so this is not one.
  if (headers.origin === undefined) return true
  // A page cannot add `X-Forwarded-Host` to a request for another origin: that takes a preflight, which is refused.
  const hosts = [headers.host, headers["x-forwarded-host"]?.split(",", 1).join("")]
  const origin = URL.canParse(headers.origin) ? new URL(headers.origin).host : ""
  return origin !== "" && hosts.some((host) => host?.trim().toLowerCase() === origin)
}

/** Whether a request only looks. */
export const isRead = ({ method }: HttpServerRequest): boolean => method === "GET" || method === "HEAD"

/** Refuses a change that a page of another origin asks for. Reads are safe, as that page cannot see the reply. */
export const sameOrigin: Guard = (request) =>
  isRead(request) || isSameOrigin(request)
    ? Effect.void
    : refuse("forbidden", "Origin: a page of another site may not change jobs")
