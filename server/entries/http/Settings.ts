/** A server's options, checked, and completed from the environment. */
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import type { Session } from "../../../shared/entries/http/Session.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { PublicUrl } from "../../features/alerts/Address.ts"
import * as Listen from "../../runtime/worker/Options.ts"
import * as Variables from "../../storage/database/Variables.ts"
import type { Optional } from "../api/Optional.ts"
import type { Authorize } from "./access/Guards.ts"
import type * as OperatorAuth from "./access/OperatorAuth.ts"

/** The options of a server. It needs `adminToken` or `authorize`, and takes both. */
export type Options = Optional<{
  /** The path that it is mounted at, such as `"/ops/jobs"`. Leave it out where the host removes it, as Express does. */
  prefix: string
  /** Opens the dashboard, `/api` and `/metrics`. Default: `SPOOR_ADMIN_TOKEN`. */
  adminToken: string | Redacted.Redacted
  /** Opens `/metrics` and nothing else. Default: `SPOOR_METRICS_TOKEN`. */
  metricsToken: string | Redacted.Redacted
  authorize: Authorize
  /** The operator can look, but change nothing. API keys are not affected. */
  readOnly: boolean
  /** The largest request body. Default 8 MiB. */
  requestBytes: number
  /** How many streams of `/v1/watch` it keeps open, of which one job may have a fifth. Default 10,000. */
  watchers: number
  /** A link in the dashboard's sidebar that leads back to your application. `url` is a path, or an HTTP address. */
  backLink: { readonly label: string; readonly url: string }
  /** Where Jaeger's pages are, such as `"http://localhost:16686"`. Traces then link there. Default: `SPOOR_JAEGER_URL`. */
  jaegerUrl: string
  /** Where people open this dashboard, prefix included. Alerts link there. Default: `SPOOR_PUBLIC_URL`. */
  publicUrl: string
  /** How many proxies are in front of the server, each of which appends to `X-Forwarded-For`. Default 0. */
  proxies: number
  /** Runs maintenance tasks, such as firing schedules, from the start. Default: once a remote worker has called. */
  chores: boolean
  /** Behind a transaction pooler: `false` to rely on polling, or a direct URL to LISTEN on. Default: `SPOOR_PG_LISTEN`. */
  listen: boolean | string | Redacted.Redacted
}>

export interface Settings extends OperatorAuth.Options, Pick<Session, "backLink" | "jaegerUrl"> {
  /** Empty, or a path without a slash at its end. */
  readonly prefix: string
  /** Whether a request has to name this machine as its `Host`. */
  readonly isLoopbackOnly: boolean
  /** Whether the token is also taken from the address of `GET /sign-in`. */
  readonly hasSignInLink: boolean
  readonly publicUrl: string | undefined
  readonly requestBytes: number
  readonly watchers: number
  readonly tasks: boolean
  readonly listen: boolean | Redacted.Redacted
}

const optional = Schema.optional
const Secret = Schema.Union([Schema.String, Schema.Redacted(Schema.String)])

/** The dashboard renders this as a link, so a `javascript:` URL has to be refused. */
const Address = Schema.String.check(
  Schema.makeFilter((text) => /^(\/|https?:\/\/)/i.test(text) && URL.canParse(text, "http://localhost"), {
    message: 'Expected an address that starts with "/", "http://" or "https://"'
  })
)

const Given = Schema.Struct({
  prefix: optional(
    Schema.String.check(Schema.isPattern(/^(\/[\w.~@%-]+)*\/?$/, { message: 'Expected a path such as "/ops/jobs"' }))
  ),
  adminToken: optional(Secret),
  metricsToken: optional(Secret),
  authorize: optional(Input.callback<Authorize>()),
  readOnly: optional(Schema.Boolean),
  requestBytes: optional(Input.int(1024, 256 * 1024 * 1024)),
  watchers: optional(Input.Count),
  proxies: optional(Input.int(0, 10)),
  chores: optional(Schema.Boolean),
  listen: optional(Listen.ListenOption),
  backLink: optional(Schema.Struct({ label: Input.name(100), url: Address })),
  publicUrl: optional(PublicUrl),
  jaegerUrl: optional(Address)
})

const jaegerOf = Effect.fnUntraced(function* (given: string | undefined) {
  const url = given ?? (yield* Variables.read("SPOOR_JAEGER_URL")) ?? ""
  if (url === "") return null
  return (yield* Input.decode(Address, "SPOOR_JAEGER_URL", url)).replace(/\/$/, "")
})

/** A token read from a file often ends in a newline. An empty one counts as unset. */
const tokenOf = Effect.fnUntraced(function* (given: typeof Secret.Type | undefined, option: string, variable: string) {
  const source = given === undefined ? variable : `options.${option}`
  const secret = given ?? (yield* Variables.read(variable)) ?? ""
  const token = Input.unredacted(secret).trim()
  if (token === "") return undefined
  if (!/^[ -~]+$/.test(token)) {
    return yield* new InvalidInput({ message: `${source}: Expected printable ASCII, which a header can carry` })
  }
  if (token.length < 16) yield* Effect.logWarning(`${source} is short enough to guess. Use 16 characters or more`)
  return Redacted.make(token)
})

export const read: (options: Options) => Effect.Effect<Settings, InvalidInput> = Effect.fnUntraced(function* (options) {
  const { authorize, prefix = "", ...given } = yield* Input.decode(Given, "options", options)
  const adminToken = yield* tokenOf(given.adminToken, "adminToken", "SPOOR_ADMIN_TOKEN")
  const metricsToken = yield* tokenOf(given.metricsToken, "metricsToken", "SPOOR_METRICS_TOKEN")
  if (adminToken === undefined && authorize === undefined) {
    const message = "Nothing protects the dashboard. Set SPOOR_ADMIN_TOKEN, or pass adminToken or authorize"
    return yield* new InvalidInput({ message })
  }
  if (adminToken && metricsToken && Redacted.value(adminToken) === Redacted.value(metricsToken)) {
    return yield* new InvalidInput({ message: "SPOOR_METRICS_TOKEN: Expected another token than the operator's" })
  }
  const publicUrl = given.publicUrl ?? (yield* Variables.read("SPOOR_PUBLIC_URL"))
  return {
    publicUrl: publicUrl && (yield* Input.decode(PublicUrl, "SPOOR_PUBLIC_URL", publicUrl)),
    prefix: prefix.replace(/\/$/, ""),
    adminToken,
    metricsToken,
    authorize,
    isLoopbackOnly: false,
    hasSignInLink: false,
    readOnly: given.readOnly ?? false,
    requestBytes: given.requestBytes ?? 8 * 1024 * 1024,
    watchers: given.watchers ?? 10_000,
    backLink: given.backLink ?? null,
    jaegerUrl: yield* jaegerOf(given.jaegerUrl),
    proxies: given.proxies ?? 0,
    tasks: given.chores ?? false,
    listen: yield* Effect.fromResult(Listen.readListen("options.listen", given.listen ?? (yield* Variables.listen)))
  }
})
