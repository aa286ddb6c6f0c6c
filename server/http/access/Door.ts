/** Tells the operator from everyone else. */
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import type { ApiError } from "../../../shared/http/ApiError.ts"
import type { Session } from "../../../shared/http/session.ts"
import * as Text from "../../../shared/Text.ts"
import { elapsed } from "../../database/supervise.ts"
import { refuse } from "../errors.ts"
import type { Authorize, Settings, Verdict } from "../Settings.ts"
import { bearerOf } from "./bearer.ts"
import * as Cookie from "./Cookie.ts"
import * as Guesses from "./Guesses.ts"

/** Someone who has been let in. */
export type Identity = Pick<Session, "name" | "readOnly" | "canSignOut">

type Check<A> = Effect.Effect<A, ApiError>

export interface Door {
  /** The operator, or a refusal. With `"metrics"`, the scraper's token also opens it. */
  readonly identify: (request: HttpServerRequest, purpose?: "metrics") => Check<Identity>
  /** For a request that has just been let in: fails once it no longer would be. */
  readonly warrant: (request: HttpServerRequest) => Check<void>
  /** Succeeds if this is the operator's token. */
  readonly knock: (request: HttpServerRequest, token: string) => Check<void>
  /** There is one where there is a token. */
  readonly cookie: Cookie.Cookie | undefined
}

/** Any other object may well mean "no": a redirect, an error, or `{ ok: false }`. */
const isVerdict = (value: unknown) =>
  !value ||
  value === true ||
  (Predicate.isObject(value) &&
    Object.keys(value).length > 0 &&
    Object.keys(value).every((key) => /^(name|readOnly)$/.test(key)))

const ask = (authorize: Authorize, { cookies, headers, method, source, url }: HttpServerRequest) =>
  Effect.suspend((): Effect.Effect<Verdict, unknown> => {
    const verdict = authorize({ cookies, headers, method, source, url })
    return Effect.isEffect(verdict) ? verdict : Effect.promise(() => Promise.resolve(verdict))
  }).pipe(
    Effect.filterOrFail(isVerdict, () => new Error("authorize has to give a boolean, or only a name and readOnly")),
    Effect.orDie
  )

/** Each proxy appends the address that it was called from. What stands before those, the client has written. */
const addressOf = ({ headers, remoteAddress }: HttpServerRequest, proxies: number) =>
  (proxies > 0 && headers["x-forwarded-for"]?.split(",").at(-proxies)?.trim()) ||
  Option.getOrElse(remoteAddress, () => "")

/** How long a request that lasts is trusted without another look. */
const TRUSTED_FOR = 1000

export const make = ({ adminToken, authorize, entry, metricsToken, proxies, readOnly }: Settings): Door => {
  const guesses = Guesses.make()
  const cookie = adminToken && Cookie.make(adminToken)
  const operator: Identity = { name: "operator", readOnly, canSignOut: false }
  const stranger = refuse(
    "unauthorized",
    adminToken ? "Sign in, or send the operator's token as a bearer token" : "The application has not let you in"
  )

  const attempt = (request: HttpServerRequest, given: string, tokens: ReadonlyArray<Redacted.Redacted | undefined>) =>
    Effect.flatMap(Clock.currentTimeMillis, (now) => {
      const address = addressOf(request, proxies)
      const wait = guesses.wait(address, now)
      if (wait > 0) {
        const retryAfter = Math.ceil(wait / 1000)
        const message = `Too many wrong tokens. Try again in ${Text.plural(retryAfter, "second")}`
        return refuse("rate_limit_exceeded", message, { retryAfter, resetAt: new Date(now + wait) })
      }
      if (tokens.some((token) => token && Cookie.isSame(given.trim(), Redacted.value(token)))) return Effect.void
      guesses.miss(address, now)
      return stranger
    })

  const identify: Door["identify"] = Effect.fnUntraced(function* (request, purpose) {
    if (entry === "open") return operator
    // The application goes first: a bearer token may be one of its own, and is then no guess at Spoor's.
    const verdict = authorize && (yield* ask(authorize, request))
    if (verdict === true) return operator
    if (Predicate.isObject(verdict)) {
      const name = Predicate.isString(verdict.name) ? Text.clip(verdict.name, 200) : ""
      return { ...operator, name: name || operator.name, readOnly: readOnly || Boolean(verdict.readOnly) }
    }
    if (cookie?.isValid(request, yield* Clock.currentTimeMillis)) return { ...operator, canSignOut: true }

    const given = bearerOf(request)
    const tokens = [adminToken, purpose === "metrics" ? metricsToken : undefined]
    if (given === undefined || !tokens.some(Predicate.isNotUndefined)) return yield* stranger
    return yield* Effect.as(attempt(request, given, tokens), operator)
  })

  const warrant: Door["warrant"] = (request) => {
    let seenAt = elapsed()
    return Effect.suspend(() => {
      if (elapsed() < seenAt + TRUSTED_FOR) return Effect.void
      seenAt = elapsed()
      // Someone else's guesses say nothing about this request.
      return Effect.catchIf(
        Effect.asVoid(identify(request)),
        ({ code }) => code === "rate_limit_exceeded",
        () => Effect.void
      )
    })
  }

  return { cookie, identify, warrant, knock: (request, token) => attempt(request, token, [adminToken]) }
}
