/**
 * The syntax of connection strings, which is libpq's and not that of the web's URLs: there may be several hosts, `+` and
 * `#` stand for themselves, and `host=… user=…` is another way to write one. No message repeats any of the string,
 * since it holds a password.
 */
import * as Result from "effect/Result"

/** A connection's parameters, by libpq's names. */
export type Parameters = ReadonlyMap<string, string>

type Entries = Array<readonly [string, string]>

export const EXPECTED = "Expected postgres://user:password@host:port/database, with the password percent-encoded"

const MAX_LENGTH = 32_768

const SCHEME = /^postgres(?:ql)?:\/\//i

/** The credentials end at an `@` before any `/`. Unlike libpq, this also accepts a second `@` in the password. */
const CREDENTIALS = /^[^@/]*@(?:[^/?]*@)?/

/** The `@` of `host?user=me@example.com` is in a parameter. */
const HAS_PARAMETER = /\?(?:.*&)?(?:user|password|dbname|application_name|options)=/

const HOST = /^(?:\[(?<ipv6>[^\]]+)]|(?<name>[^:[\]]*))(?::(?<port>.*))?$/s

const splitAt = (text: string, separator: string) => {
  const at = text.indexOf(separator)
  return at === -1 ? ([text, undefined] as const) : ([text.slice(0, at), text.slice(at + 1)] as const)
}

/** `URLSearchParams` writes `-c name=value` with a `+`, which Postgres would refuse. */
const respace = (options: string) => (/^-c\+|\+-[c-]/.test(options) ? options.replaceAll("+", " ") : options)

/** Throws at a malformed percent-encoding, except in a parameter that is not Spoor's to read. */
const readUrl = (text: string): Entries | undefined => {
  const [found = ""] = CREDENTIALS.exec(text) ?? []
  const credentials = HAS_PARAMETER.test(found) ? "" : found
  const [location, query = ""] = splitAt(text.slice(credentials.length), "?")
  const [authority, dbname = ""] = splitAt(location, "/")
  // A bare `/` or `?` in a password ends the host early, and part of the password would be shown as the address.
  if (credentials === "" ? dbname.includes("@") : /@.*[/:]/.test(dbname)) return undefined
  if (/^[^=]*@/.test(query)) return undefined
  const hosts = authority.split(",").map((host) => HOST.exec(host)?.groups)
  if (hosts.includes(undefined)) return undefined

  const [user, password = ""] = splitAt(credentials.slice(0, -1), ":")
  const host = hosts.map((parts) => parts?.ipv6 ?? parts?.name).join()
  const port = hosts.map((parts) => parts?.port).join()
  const entries: Entries = Object.entries({ user, password, host, port, dbname }).filter(([, value]) => value !== "")
  for (const pair of query.split("&").filter(Boolean)) {
    const [name, value = ""] = splitAt(pair, "=")
    const isKnown = isKeyword(decodeURIComponent(name)) || modeOf(name, value) !== undefined
    if (isKnown) entries.push([name, name === "options" ? respace(value) : value])
  }
  return entries.map(([name, value]) => [decodeURIComponent(name), decodeURIComponent(value)])
}

const KEYWORDS = new Set(
  `host hostaddr port dbname user password passfile service options application_name fallback_application_name
  client_encoding connect_timeout tcp_user_timeout keepalives keepalives_idle keepalives_interval keepalives_count
  target_session_attrs load_balance_hosts sslmode requiressl sslnegotiation sslcompression sslrootcert sslcert sslkey
  sslpassword sslcertmode sslcrl sslcrldir sslsni ssl_min_protocol_version ssl_max_protocol_version channel_binding
  require_auth requirepeer gssencmode gsslib gssdelegation krbsrvname min_protocol_version max_protocol_version
  sslkeylogfile oauth_issuer oauth_client_id oauth_client_secret oauth_scope`.split(/\s+/)
)

/** Other drivers add parameters of their own to URLs. Anywhere else, an unknown name is a mistake. */
export const isKeyword = (name: string): boolean => KEYWORDS.has(name)

const PAIR = /\s*(\w+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|(?!')((?:[^\s\\]|\\.)*))\s*/gsy

const readPairs = (text: string): Entries | undefined => {
  const pairs = [...text.matchAll(PAIR)]
  if (pairs.reduce((length, [pair]) => length + pair.length, 0) < text.length) return undefined
  const entries: Entries = pairs.map(([, name = "", quoted, bare = ""]) => [
    name,
    (quoted ?? bare).replaceAll(/\\(.)/gs, "$1")
  ])
  return entries.length > 0 && entries.every(([name]) => isKeyword(name)) ? entries : undefined
}

const TLS_VERSIONS = ["TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"]

/** From the weakest to the strictest. */
const SSL_MODES = ["disable", "allow", "prefer", "no-verify", "require", "verify-ca", "verify-full"]

/** Where libpq has more choices, the driver cannot do them. To ignore one would be less secure than was asked. */
const CHOICES: Readonly<Record<string, ReadonlyArray<string>>> = {
  sslmode: SSL_MODES,
  target_session_attrs: ["any", "read-write", "read-only", "primary", "standby", "prefer-standby"],
  load_balance_hosts: ["disable", "random"],
  channel_binding: ["disable", "prefer", "require"],
  ssl_min_protocol_version: TLS_VERSIONS,
  ssl_max_protocol_version: TLS_VERSIONS,
  sslcertmode: ["disable", "allow"],
  gssencmode: ["disable", "prefer"],
  require_auth: [],
  requirepeer: [],
  sslcrldir: []
}

const isPort = (port: string) => port === "" || (/^\s*\d+\s*$/.test(port) && Number(port) > 0 && Number(port) < 65_536)

/** Why a parameter's value cannot be used, if it cannot. */
export const faultIn = (name: string, value: string): string | undefined => {
  // An empty `sslmode` is most likely a variable that was not set, and would hide `PGSSLMODE`.
  if (value === "" && name !== "sslmode") return undefined
  if (name === "port") return value.split(",").every(isPort) ? undefined : "has to be from 1 to 65535"
  if (name === "connect_timeout") return /^\s*-?\d{1,6}\s*$/.test(value) ? undefined : "has to be whole seconds"
  const choices = Object.hasOwn(CHOICES, name) ? CHOICES[name] : undefined
  if (choices === undefined || choices.includes(value)) return undefined
  return choices.length === 0 ? "is not supported" : `has to be one of ${choices.join(", ")}`
}

/** The mode that another spelling of `sslmode` asks for. They come from libpq, `pg` and other drivers. */
const modeOf = (name: string, value: string) => {
  if (name === "sslmode") return undefined
  if (/^ssl[-_]?mode$/i.test(name)) return value
  if (name === "requiressl") return value.startsWith("1") ? "require" : undefined
  if (name !== "ssl" || value === "false" || value === "0") return undefined
  return value === "no-verify" ? value : "require"
}

const isStricter = (mode: string, than: string) =>
  SSL_MODES.includes(than) && SSL_MODES.indexOf(mode) > SSL_MODES.indexOf(than)

/** The parameters that a string gives, or what is wrong with it. Of two with one name, the later wins. */
export const parse = (given: string): Result.Result<Parameters, string> => {
  const text = given.trim()
  if (text.length > MAX_LENGTH) return Result.fail(`It is longer than ${MAX_LENGTH} characters`)
  // `docker run --env-file` keeps the quotes around a value.
  if (/^["']/.test(text)) return Result.fail("Remove the quotes around it")
  const read = () => (SCHEME.test(text) ? readUrl(text.replace(SCHEME, "")) : readPairs(text))
  const entries = Result.getOrUndefined(Result.try(read))
  if (entries === undefined || entries.some(([, value]) => value.includes("\0"))) return Result.fail(EXPECTED)
  const parameters = new Map(entries)
  // Another spelling can make `sslmode` stricter, but never weaker.
  for (const mode of entries.flatMap(([name, value]) => modeOf(name, value) ?? [])) {
    const stated = parameters.get("sslmode")
    if (stated === undefined || isStricter(mode, stated)) parameters.set("sslmode", mode)
  }
  for (const [name, value] of parameters) {
    const fault = faultIn(name, value)
    if (fault !== undefined) return Result.fail(`${name} ${fault}. ${EXPECTED}`)
  }
  return Result.succeed(parameters)
}
