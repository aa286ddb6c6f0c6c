/** What the two kinds of authentication share, and the guards against cross-site requests and DNS rebinding. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as NetAddress from "effect/net/NetAddress"
import * as Result from "effect/Result"
import { type Control, sensitivityOf } from "../../../../shared/engine/controls/Control.ts"
import type { ProjectConfig } from "../../../../shared/engine/controls/ProjectConfig.ts"
import type { ApiError } from "../../../../shared/entries/http/ApiError.ts"
import { Viewer } from "../../../engine/jobs/Masking.ts"
import type { Optional } from "../../api/Optional.ts"
import { refuse } from "../request/Errors.ts"

const BEARER = /^bearer[ \t]+(.+)$/i

/** The token in `Authorization`, whose scheme may be in any case. */
export const bearerOf = ({ headers }: HttpServerRequest): string | undefined =>
  BEARER.exec(headers.authorization ?? "")?.[1]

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

/**
 * `true` admits the request. So does an object, which can name the person in job histories, make them read-only,
 * and let them `reveal` sensitive values.
 */
export type AuthorizeResult =
  | boolean
  | null
  | undefined
  | Optional<{ name: string; readOnly: boolean; reveal: boolean }>

/** Decides whether a request is the operator's. */
export type Authorize = (
  request: AuthorizeRequest
) => AuthorizeResult | PromiseLike<AuthorizeResult> | Effect.Effect<AuthorizeResult, unknown>

/** Fails once the caller has lost access. Long requests, such as polls and streams, run it repeatedly. */
export const Reauthorize: Context.Reference<Effect.Effect<void, ApiError>> = Context.Reference(
  "spoor/http/Reauthorize",
  { defaultValue: (): Effect.Effect<void, ApiError> => Effect.void }
)

/** Lets a request through, or refuses it. */
export type Guard = (request: HttpServerRequest) => Effect.Effect<void, ApiError>

/** Whether a name or an address can only mean this machine. */
export const isLoopback = (host: string): boolean =>
  host.toLowerCase() === "localhost" ||
  Result.match(NetAddress.ipFromString(host), { onSuccess: NetAddress.isLoopback, onFailure: () => false })

const HOST = /^(?:\[([^\]]+)\]|([^:]+))(?::\d+)?$/

/**
 * Prevents DNS rebinding: a site that points its own name at 127.0.0.1 still sends that name as `Host`. The port is not
 * checked, since a tunnel changes it.
 */
export const localHost: Guard = ({ headers: { host = "" } }) => {
  const [, address, name] = HOST.exec(host) ?? []
  return isLoopback(address ?? name ?? "")
    ? Effect.void
    : refuse("forbidden", `Host: expected localhost or a loopback address, not ${JSON.stringify(host)}`)
}

const isSameOrigin = ({ headers }: HttpServerRequest) => {
  // Prefer `Sec-Fetch-Site`, which a proxy's `Host` does not affect. Browsers send it only over HTTPS and to loopback.
  const site = headers["sec-fetch-site"]
  if (site !== undefined) return site === "same-origin" || site === "none"
  // Browsers send `Origin` with every write, so this request is not from a browser.
  if (headers.origin === undefined) return true
  // A page cannot add `X-Forwarded-Host` to a request for another origin: that takes a preflight, which is refused.
  const hosts = [headers.host, headers["x-forwarded-host"]?.split(",", 1).join("")]
  const origin = URL.canParse(headers.origin) ? new URL(headers.origin).host : ""
  return origin !== "" && hosts.some((host) => host?.trim().toLowerCase() === origin)
}

export const isRead = ({ method }: HttpServerRequest): boolean => method === "GET" || method === "HEAD"

/** Refuses a change that a page of another origin asks for. Reads are safe, as that page cannot see the reply. */
export const sameOrigin: Guard = (request) =>
  isRead(request) || isSameOrigin(request)
    ? Effect.void
    : refuse("forbidden", "Origin: a page of another site may not change jobs")

/** Refuses an operator without `reveal`. `what` is something that would get them past the mask. */
export const requireReveal = (what: string): Effect.Effect<void, ApiError> =>
  Effect.flatMap(Viewer, (viewer) =>
    viewer?.canReveal === false ? refuse("forbidden", `Only an operator with reveal can ${what}`) : Effect.void
  )

/**
 * `requireReveal` for making a credential that gets real values. An application that has neither given a type the option
 * `sensitive` nor said `reveal: false` has not asked to take that from its operators.
 */
export const requireRevealIfAsked = (config: ProjectConfig, what: string): Effect.Effect<void, ApiError> =>
  Effect.flatMap(Viewer, (viewer) => {
    const isAsked = (type: Control) =>
      type.optedIn ?? (viewer?.isDenied === true && (sensitivityOf(type) ?? type.narrowedAt) !== undefined)
    return [...config.controls.job_type.values()].some(isAsked) ? requireReveal(what) : Effect.void
  })
