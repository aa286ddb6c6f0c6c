/** How to reach a database: which hosts to try, with what password and what encryption. */
import type { PgClientConfig } from "@effect/sql-pg/PgClient"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Predicate from "effect/Predicate"
import * as Random from "effect/Random"
import * as Redacted from "effect/Redacted"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Scope from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import * as Input from "../../../shared/Input.ts"
import { addressOf, describeSqlError } from "./Diagnose.ts"
import { type Host, passwordFromFile, resolve, type Resolved } from "./Parameters.ts"
import * as Session from "./Session.ts"
import * as Tls from "./Tls.ts"
import { cannotConnect, codeOf } from "./Transient.ts"
import { parse } from "./Url.ts"

export interface Target {
  /** The settings, as `PgClient` shows them. */
  readonly config: PgClientConfig
  /** Its hosts, as text without credentials. */
  readonly address: string
  readonly connect: Session.Connector
  /** Connects to another connection string, under the same options. */
  readonly at: (url: Redacted.Redacted) => Session.Connector
}

type Secret = string | Redacted.Redacted

/** A password, or a way to get the one in force, which is run for each new connection. */
export type Password = Secret | Effect.Effect<Secret, unknown> | (() => Secret | PromiseLike<Secret>)

export interface Options extends Pick<PgClientConfig, "applicationName" | "prepare"> {
  readonly ssl?: Tls.Option
  readonly password?: Password | undefined
}

/** Node would throw for these two in a socket's callback. It checks the other options as it makes a secure context. */
const isTlsOptions = Schema.is(
  Schema.Struct({ servername: Schema.optional(Schema.String), checkServerIdentity: Schema.optional(Input.callback()) })
)

/** The schemas of `ssl` and `password`. No message shows a value. */
export const fields: Record<"ssl" | "password", Schema.optional<Schema.declare<unknown>>> = {
  ssl: Schema.optional(
    Schema.declare((ssl): ssl is unknown => Predicate.isBoolean(ssl) || isTlsOptions(ssl), {
      message: "Expected a boolean, or Node's TLS options such as { ca }"
    })
  ),
  password: Schema.optional(
    Schema.declare(
      (password): password is unknown =>
        [Predicate.isString, Predicate.isFunction, Redacted.isRedacted, Effect.isEffect].some((is) => is(password)),
      { message: "Expected text, or a function that gives it" }
    )
  )
}

const PASSWORD_TIMEOUT = "10 seconds"

const ask = (password: Password): Effect.Effect<string, SqlError> => {
  const failed = (why: string) => cannotConnect(new Error(`the password option ${why}`))
  const asking: Effect.Effect<unknown, unknown> = Effect.isEffect(password)
    ? password
    : Effect.promise(async () => (Predicate.isFunction(password) ? password() : password))
  return asking.pipe(
    Effect.catchCause((cause) => {
      const error = Cause.squash(cause)
      return failed(`failed: ${Predicate.isError(error) ? error.message : String(error)}`)
    }),
    Effect.map((secret) => Input.unredacted(secret)),
    Effect.filterOrFail(Predicate.isString, () => failed("gave no text")),
    Effect.timeoutOrElse({ duration: PASSWORD_TIMEOUT, orElse: () => failed(`gave no answer in ${PASSWORD_TIMEOUT}`) })
  )
}

/** SASLprep, which Postgres applies to a SCRAM password and the driver does not. */
const saslPrepared = (password: string) =>
  password
    .replaceAll(/[\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000]/g, " ")
    // oxlint-disable-next-line no-misleading-character-class
    .replaceAll(/[\u00ad\u034f\u1806\u180b-\u180d\u200c\u200d\u2060\ufe00-\ufe0f\ufeff]/g, "")
    .normalize("NFKC")

type Opening = ReturnType<Session.Connector>

/** Closes what a failed attempt has opened, before the next one is made. */
const attempt = (opening: Opening): Opening =>
  Effect.flatMap(Effect.flatMap(Effect.scope, Scope.fork), (scope) =>
    Effect.onError(Scope.provide(opening, scope), (cause) => Scope.close(scope, Exit.failCause(cause)))
  )

/** Why a session does not meet `target_session_attrs`, if it does not. */
const rejection = (wanted: string, { isReadOnly, isStandby }: Session.Session) => {
  if (wanted === "read-write" && isReadOnly) return "it is read-only"
  if (wanted === "read-only" && !isReadOnly) return "it is not read-only"
  if (wanted === "primary" && isStandby) return "it is a standby"
  return wanted === "standby" && !isStandby ? "it is not a standby" : undefined
}

const endpoint = ({ host, hostaddr, port }: Host) =>
  host.startsWith("@") && hostaddr === undefined
    ? { host, port, path: `\0${host.slice(1)}/.s.PGSQL.${port}` }
    : { host: hostaddr ?? host, port }

/** Gives a function that connects to one host. */
const dialer = (resolved: Resolved, mode: Tls.Mode, options: Options) => {
  const { database, parameters, user } = resolved
  const seconds = Number(parameters.get("connect_timeout") ?? 5)
  const config: PgClientConfig = {
    database,
    username: user,
    prepare: options.prepare,
    applicationName:
      options.applicationName ?? parameters.get("application_name") ?? parameters.get("fallback_application_name"),
    startupOptions: parameters.get("options"),
    connectTimeout: seconds > 0 ? seconds * 1000 : Infinity
  }
  // The driver keeps a password's costly SCRAM key for as long as it is given the same wrapper.
  let last = Redacted.make("")
  const wrap = (text: string) => (last = Redacted.value(last) === text ? last : Redacted.make(text))

  return (host: Host, password: string | undefined, overrides: Session.Overrides | undefined): Opening => {
    const open = (ssl: PgClientConfig["ssl"]) => {
      const using = (text: string | undefined) =>
        attempt(
          Session.connector({ ...config, ...endpoint(host), ssl, password: text ? wrap(text) : undefined })(overrides)
        )
      const prepared = password && saslPrepared(password)
      if (prepared === password) return using(password)
      // Other methods than SCRAM, and a password that SASLprep refuses, need it as it is.
      return Effect.catchIf(
        using(prepared),
        (error) => error.reason._tag === "AuthenticationError",
        () => using(password)
      )
    }
    if (mode === "off" || /^[/@]/.test(endpoint(host).host)) return open(false)
    const encrypted = Effect.flatMap(Tls.optionsFor(resolved, mode, options.ssl, host.host), open)
    return Effect.catchIf(
      encrypted,
      (error) => mode === "optional" && Tls.mayGoWithout(resolved, error),
      (first) =>
        Effect.mapError(open(false), (second) => (codeOf(first) && codeOf(second) === "28000" ? first : second))
    )
  }
}

/** One error for all hosts. A code from Postgres is kept, since the advice depends on it. */
const combine = (errors: ReadonlyArray<SqlError>, hosts: number) => {
  const [first] = errors
  if (first !== undefined && hosts === 1) return first
  const code = errors.map(codeOf).find((one) => /^\d/.test(one))
  return cannotConnect(Object.assign(new Error(errors.map(describeSqlError).join("; ")), code && { code }))
}

/** Tries the hosts in turn, until one gives a session of the kind that is wanted. */
const connector = (resolved: Resolved, mode: Tls.Mode, options: Options): Session.Connector => {
  const { parameters } = resolved
  const dial = dialer(resolved, mode, options)
  const wanted = parameters.get("target_session_attrs") ?? "any"
  let { hosts } = resolved

  return Effect.fnUntraced(function* (overrides) {
    const given = options.password === undefined ? parameters.get("password") : yield* ask(options.password)
    const order = parameters.get("load_balance_hosts") === "random" ? yield* Random.shuffle(hosts) : hosts
    const errors = new Map<Host, SqlError>()
    for (const kind of wanted === "prefer-standby" ? ["standby", "any"] : [wanted]) {
      for (const host of order) {
        const opening = Effect.tap(
          dial(host, given ?? (yield* passwordFromFile(resolved, host)), overrides),
          (session) => {
            const why = rejection(kind, session)
            return why === undefined ? Effect.void : cannotConnect(new Error(`${why} (target_session_attrs=${kind})`))
          }
        )
        const opened = yield* Effect.result(attempt(opening))
        if (Result.isSuccess(opened)) {
          // After a failover, each connection would otherwise wait for the old primary first.
          if (wanted === "read-write" || wanted === "primary")
            hosts = [host, ...hosts.filter((other) => other !== host)]
          return opened.success
        }
        errors.set(host, opened.failure)
      }
    }
    return yield* combine(
      resolved.hosts.flatMap((host) => errors.get(host) ?? []),
      hosts.length
    )
  })
}

/** A password in the other connection string overrides the option. */
const at =
  (options: Options): Target["at"] =>
  (url) =>
  (overrides) => {
    const text = Redacted.value(url)
    const hasPassword = Result.getOrUndefined(parse(text))?.has("password")
    return fromUrl(text, hasPassword ? { ...options, password: undefined } : options).pipe(
      Effect.mapError((fault) => cannotConnect(new Error(fault))),
      Effect.flatMap(({ connect }) => connect(overrides))
    )
  }

/** Where a connection string leads, or what is wrong with it. */
export const fromUrl: (url: string, options: Options) => Effect.Effect<Target, string> = Effect.fnUntraced(
  function* (url, options) {
    const resolved = yield* resolve(url)
    const mode = yield* Effect.fromResult(Tls.modeOf(resolved.parameters, options.ssl))
    const endpoints = resolved.hosts.map(endpoint)
    const config: PgClientConfig = {
      ...endpoints[0],
      url: Redacted.make(url),
      database: resolved.database,
      username: resolved.user,
      prepare: options.prepare,
      // So that a client that is made from these settings also uses TLS.
      ...(mode !== "off" && mode !== "optional" && { ssl: options.ssl ?? true })
    }
    const address = endpoints.map(addressOf).join(", ")
    return { config, address, connect: connector(resolved, mode, options), at: at(options) }
  }
)

/** Where a `PgClient` with these settings connects. */
export const fromConfig = (config: PgClientConfig): Target => ({
  config,
  address: addressOf(config),
  connect: Session.connector(config),
  at: at({ ssl: config.ssl || undefined, password: config.password, applicationName: config.applicationName })
})
