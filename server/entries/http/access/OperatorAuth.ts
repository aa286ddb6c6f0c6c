/** Authenticates the operator, by the application's `authorize`, the session cookie or the token. */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { HttpServerRequest, ParsedSearchParams } from "effect/http/HttpServerRequest"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import * as Struct from "effect/Struct"
import type { ApiError } from "../../../../shared/entries/http/ApiError.ts"
import { CurrentSession, Operator } from "../../../../shared/entries/http/Middleware.ts"
import type { Session } from "../../../../shared/entries/http/Session.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Text from "../../../../shared/Text.ts"
import { CurrentProject } from "../../../engine/jobs/Client.ts"
import { Viewer } from "../../../engine/jobs/Masking.ts"
import { isSameSecret } from "../../../features/projects/Keys.ts"
import { elapsed } from "../../../storage/database/Supervise.ts"
import { Author } from "../../../storage/log/Append.ts"
import { catchErrors, refuse } from "../request/Errors.ts"
import * as Cookie from "./Cookie.ts"
import { type Authorize, type AuthorizeResult, bearerOf, isRead, Reauthorize, sameOrigin } from "./Guards.ts"
import * as GuessLimiter from "./GuessLimiter.ts"

export interface Options {
  readonly adminToken: Redacted.Redacted | undefined
  readonly metricsToken: Redacted.Redacted | undefined
  readonly authorize: Authorize | undefined
  readonly readOnly: boolean
  readonly proxies: number
}

type Identity = Pick<Session, "name" | "readOnly" | "canReveal" | "canSignOut"> & Pick<Viewer, "isDenied">

type Check<A> = Effect.Effect<A, ApiError>

export interface OperatorAuth {
  /** The operator, or a refusal. With `"metrics"`, the scraper's token is also taken. */
  readonly identify: (request: HttpServerRequest, purpose?: "metrics") => Check<Identity>
  /** Gives a check for a long request that was admitted. The check fails once the request has lost access. */
  readonly recheck: (request: HttpServerRequest) => Check<void>
  /** Succeeds if this is the operator's token. */
  readonly checkToken: (request: HttpServerRequest, token: string) => Check<void>
  /** Without a token there is no sign-in, and so no cookie. */
  readonly cookie: Cookie.Cookie | undefined
}

/** Other objects are errors, since they may mean "no": a redirect, an error, or `{ ok: false }`. */
const isResult = (value: unknown) =>
  !value ||
  value === true ||
  (Predicate.isObject(value) &&
    Object.keys(value).length > 0 &&
    Object.keys(value).every((key) => /^(name|readOnly|reveal)$/.test(key)))

const ask = (authorize: Authorize, { cookies, headers, method, source, url }: HttpServerRequest) =>
  Effect.suspend((): Effect.Effect<AuthorizeResult, unknown> => {
    const result = authorize({ cookies, headers, method, source, url })
    return Effect.isEffect(result) ? result : Effect.promise(() => Promise.resolve(result))
  }).pipe(
    Effect.filterOrFail(
      isResult,
      () => new Error("authorize has to give a boolean, or only a name, readOnly and reveal")
    ),
    Effect.orDie
  )

/** Each proxy appends its caller's address to `X-Forwarded-For`. Any earlier entries may be forged by the client. */
const sourceOf = ({ headers, remoteAddress }: HttpServerRequest, proxies: number): GuessLimiter.Source => {
  const forwarded = (back: number) => headers["x-forwarded-for"]?.split(",").at(-back)?.trim()
  const address = (proxies > 0 && forwarded(proxies)) || Option.getOrElse(remoteAddress, () => "")
  return { address, claimed: proxies > 0 ? "" : (forwarded(1) ?? "") }
}

/** How often a long request is authenticated again. */
const TRUSTED_FOR = 1000

export const make = ({ adminToken, authorize, metricsToken, proxies, readOnly }: Options): OperatorAuth => {
  const guesses = GuessLimiter.make()
  const cookie = adminToken && Cookie.make(adminToken)
  const operator: Identity = { name: "operator", readOnly, canReveal: false, canSignOut: false }
  // Whoever has the token can make API keys, which see every value.
  const withToken: Identity = { ...operator, canReveal: !readOnly }
  const unauthorized = refuse(
    "unauthorized",
    adminToken ? "Sign in, or send the operator's token as a bearer token" : "The application has not let you in"
  )

  const tryToken = (request: HttpServerRequest, given: string, tokens: ReadonlyArray<Redacted.Redacted | undefined>) =>
    Effect.flatMap(Clock.currentTimeMillis, (now) => {
      const source = sourceOf(request, proxies)
      const wait = guesses.wait(source, now)
      if (wait > 0) {
        const retryAfter = Math.ceil(wait / 1000)
        const message = `Too many wrong tokens. Try again in ${Text.plural(retryAfter, "second")}`
        return refuse("rate_limit_exceeded", message, { retryAfter, resetAt: new Date(now + wait) })
      }
      if (tokens.some((token) => token && isSameSecret(given.trim(), Redacted.value(token)))) return Effect.void
      guesses.miss(source, now)
      return unauthorized
    })

  const identify: OperatorAuth["identify"] = Effect.fnUntraced(function* (request, purpose) {
    // Ask the application first: a bearer token may be its own, and must not count as a wrong guess.
    const result = authorize && (yield* ask(authorize, request))
    if (result === true) return operator
    if (Predicate.isObject(result)) {
      const name = Predicate.isString(result.name) ? Text.clip(result.name, 200) : ""
      const rights = { readOnly: readOnly || Boolean(result.readOnly), canReveal: result.reveal === true }
      return { ...operator, ...rights, isDenied: result.reveal === false, name: name || operator.name }
    }
    if (cookie?.isValid(request, yield* Clock.currentTimeMillis)) return { ...withToken, canSignOut: true }

    const given = bearerOf(request)
    const tokens = [adminToken, purpose === "metrics" ? metricsToken : undefined]
    if (given === undefined || !tokens.some(Predicate.isNotUndefined)) return yield* unauthorized
    return yield* Effect.as(tryToken(request, given, tokens), withToken)
  })

  const recheck: OperatorAuth["recheck"] = (request) => {
    let seenAt = elapsed()
    return Effect.suspend(() => {
      if (elapsed() < seenAt + TRUSTED_FOR) return Effect.void
      seenAt = elapsed()
      // A lockout caused by someone else's wrong guesses must not end this request.
      return Effect.catchIf(
        Effect.asVoid(identify(request)),
        ({ code }) => code === "rate_limit_exceeded",
        () => Effect.void
      )
    })
  }

  return { cookie, identify, recheck, checkToken: (request, token) => tryToken(request, token, [adminToken]) }
}

/** The middleware that lets the operator act on any project, and records their actions under their name. */
export const layer = (
  auth: OperatorAuth,
  ownProject: string,
  { backLink, jaegerUrl }: Pick<Session, "backLink" | "jaegerUrl">
): Layer.Layer<Operator> =>
  Layer.succeed(Operator, (handle, { endpoint }) =>
    Effect.gen(function* () {
      const request = yield* HttpServerRequest
      yield* sameOrigin(request)
      const identity = yield* auth.identify(request)
      // A read-only operator may reveal, although that is a POST.
      const isChange =
        !isRead(request) && !(identity.canReveal && ["reveal", "revealActor"].includes(endpoint.identifier))
      if (identity.readOnly && isChange) return yield* refuse("forbidden", "Access is read-only")

      const { project: named = ownProject, ...query } = yield* ParsedSearchParams
      const project = yield* Input.decode(Input.ProjectName, "query.project", named)
      return yield* Effect.provideContext(
        handle,
        Context.make(CurrentProject, project).pipe(
          Context.add(Author, identity.name),
          Context.add(Viewer, identity),
          Context.add(CurrentSession, { ...Struct.omit(identity, ["isDenied"]), project, backLink, jaegerUrl }),
          Context.add(Reauthorize, auth.recheck(request)),
          Context.add(ParsedSearchParams, query)
        )
      )
    }).pipe(catchErrors)
  )
