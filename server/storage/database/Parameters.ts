/** Fills in what a connection string leaves out, as libpq does: from a service's entry, then from the `PG*` variables. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { readFile, stat } from "node:fs/promises"
import { homedir, userInfo } from "node:os"
import { join } from "node:path"
import { EXPECTED, faultIn, isKeyword, type Parameters, parse } from "./Url.ts"
import * as Variables from "./Variables.ts"

const VARIABLES = {
  host: "PGHOST",
  hostaddr: "PGHOSTADDR",
  port: "PGPORT",
  dbname: "PGDATABASE",
  user: "PGUSER",
  password: "PGPASSWORD",
  passfile: "PGPASSFILE",
  options: "PGOPTIONS",
  application_name: "PGAPPNAME",
  connect_timeout: "PGCONNECT_TIMEOUT",
  target_session_attrs: "PGTARGETSESSIONATTRS",
  load_balance_hosts: "PGLOADBALANCEHOSTS",
  sslmode: "PGSSLMODE",
  sslrootcert: "PGSSLROOTCERT",
  sslcert: "PGSSLCERT",
  sslkey: "PGSSLKEY",
  sslcrl: "PGSSLCRL",
  sslcrldir: "PGSSLCRLDIR",
  sslsni: "PGSSLSNI",
  sslcertmode: "PGSSLCERTMODE",
  ssl_min_protocol_version: "PGSSLMINPROTOCOLVERSION",
  ssl_max_protocol_version: "PGSSLMAXPROTOCOLVERSION",
  channel_binding: "PGCHANNELBINDING",
  gssencmode: "PGGSSENCMODE",
  require_auth: "PGREQUIREAUTH",
  requirepeer: "PGREQUIREPEER"
}

const MAX_FILE_BYTES = 4 * 1024 * 1024

/** A file's text and permissions, or why it cannot be read. */
export const readSmallFile = (path: string): Effect.Effect<{ readonly text: string; readonly mode: number }, string> =>
  Effect.tryPromise({
    try: async () => {
      const stats = await stat(path)
      if (!stats.isFile() || stats.size > MAX_FILE_BYTES) throw new Error("it is not a file of up to 4 MB")
      return { text: new TextDecoder().decode(await readFile(path)), mode: stats.mode }
    },
    catch: (error) => (error as Error).message.replace(/^E\w+: |, \w+ '.*/gs, "")
  })

const linesOf = (text: string) => text.split(/\r\n?|\n/)

const readService = Effect.fnUntraced(function* (name: string, home: string) {
  const system = yield* Variables.read("PGSYSCONFDIR")
  const own = (yield* Variables.read("PGSERVICEFILE")) ?? join(home, ".pg_service.conf")
  for (const path of system === undefined ? [own] : [own, join(system, "pg_service.conf")]) {
    const file = yield* Effect.orElseSucceed(readSmallFile(path), () => ({ text: "" }))
    const lines = linesOf(file.text).map((line) => line.trim())
    const start = lines.indexOf(`[${name}]`)
    if (start === -1) continue
    const end = lines.findIndex((line, n) => n > start && line.startsWith("["))
    const section = lines.slice(start + 1, end === -1 ? undefined : end).filter((line) => /^[^#]/.test(line))
    const pairs = section
      .map((line) => /^(\w+)=(.*)/.exec(line))
      .map((pair) => [pair?.[1] ?? "", pair?.[2] ?? ""] as const)
    if (pairs.every(([keyword]) => isKeyword(keyword))) return pairs
    return yield* Effect.fail(`Expected only libpq's parameters, as name=value, under [${name}] in ${path}`)
  }
  return yield* Effect.fail(`The service ${name} is not in ${own}`)
})

/** One of the servers that a connection string names. */
export interface Host {
  /** A name, an address, or the folder of a socket. */
  readonly host: string
  /** What to dial, if that is not `host`. */
  readonly hostaddr: string | undefined
  readonly port: number
}

/** Where the builds of Postgres keep their socket. */
const SOCKETS = process.platform === "darwin" ? "/tmp" : "/var/run/postgresql"

const hostsOf = (parameters: Parameters): Result.Result<ReadonlyArray<Host>, string> => {
  const listOf = (name: string) => parameters.get(name)?.split(",") ?? []
  const [hosts, addresses, ports] = [listOf("host"), listOf("hostaddr"), listOf("port")]
  const count = Math.max(1, hosts.length, addresses.length)
  if (
    ![hosts, addresses].every(({ length }) => length === 0 || length === count) ||
    (ports.length > 1 && ports.length !== count)
  )
    return Result.fail("Its lists of hosts, addresses and ports differ in length")
  return Result.succeed(
    Array.from({ length: count }).flatMap((_, n): ReadonlyArray<Host> => {
      const [port, hostaddr] = [Number(ports[n] ?? ports[0] ?? "") || 5432, addresses[n] || undefined]
      const host = hosts[n] || hostaddr
      // With no host, `psql` uses the socket and Node's drivers use localhost.
      return (host === undefined ? ["localhost", SOCKETS] : [host]).map((one) => ({ host: one, hostaddr, port }))
    })
  )
}

export interface Resolved {
  /** None is empty. */
  readonly parameters: Parameters
  readonly hosts: ReadonlyArray<Host>
  readonly user: string
  readonly database: string
  /** Where libpq looks for the files that are not named. */
  readonly home: string
}

/** `homedir` and `userInfo` throw for a user that the system does not list, as in some containers. */
const orNothing = (read: () => string) => Result.getOrUndefined(Result.try(read))

/** All that a connection string means here, or what is wrong with it. */
export const resolve: (text: string) => Effect.Effect<Resolved, string> = Effect.fnUntraced(function* (text) {
  const given = yield* Effect.fromResult(parse(text))
  const home = (yield* Variables.read("HOME")) ?? orNothing(homedir) ?? "/"
  const service = given.get("service") ?? (yield* Variables.read("PGSERVICE"))
  const stated = new Map([...(service ? yield* readService(service, home) : []), ...given])
  const parameters = new Map(stated)
  for (const [name, variable] of Object.entries(VARIABLES)) {
    const read = name === "password" ? Variables.readExactly : Variables.read
    const value = stated.get(name) ?? (yield* read(variable))
    const fault = value === undefined ? undefined : faultIn(name, value)
    if (fault !== undefined)
      return yield* Effect.fail(`${stated.has(name) ? `The service's ${name}` : variable} ${fault}`)
    if (value) parameters.set(name, value)
    else parameters.delete(name)
  }
  // Whoever names a certificate expects TLS, although libpq would go on without.
  if (!parameters.has("sslmode")) {
    const isRequired =
      (yield* Variables.read("PGREQUIRESSL"))?.startsWith("1") || stated.get("sslcert") || stated.get("sslkey")
    if (stated.get("sslrootcert") && stated.get("sslrootcert") !== "system") parameters.set("sslmode", "verify-ca")
    else if (isRequired) parameters.set("sslmode", "require")
  }
  const user = parameters.get("user") ?? (yield* Variables.read("USER")) ?? orNothing(() => userInfo().username)
  if (user === undefined) return yield* Effect.fail(`It names no user. ${EXPECTED}`)
  const hosts = yield* Effect.fromResult(hostsOf(parameters))
  return { parameters, hosts, user, database: parameters.get("dbname") ?? user, home }
})

const PASSWORD_LINE = new RegExp(`^${String.raw`((?:[^:\\]|\\.)*):`.repeat(4)}${String.raw`((?:[^:\\]|\\.|\\$)*)`}`)

const unescaped = (field: string) => field.replaceAll(/\\(.)/g, "$1")

/** The password that `~/.pgpass` has for a host. Like libpq, it does not use a file that others can read. */
export const passwordFromFile: (resolved: Resolved, host: Host) => Effect.Effect<string | undefined> =
  Effect.fnUntraced(function* ({ database, home, parameters, user }, { host, port }) {
    const path = parameters.get("passfile") ?? join(home, ".pgpass")
    const file = yield* Effect.orElseSucceed(readSmallFile(path), () => undefined)
    if (file === undefined || (process.platform !== "win32" && (file.mode & 0o077) !== 0)) return undefined
    const wanted = [host === SOCKETS ? "localhost" : host, String(port), database, user]
    const entry = linesOf(file.text)
      .map((line) => PASSWORD_LINE.exec(line)?.slice(1) ?? [])
      .find((fields) => wanted.every((value, n) => fields[n] === "*" || unescaped(fields[n] ?? "") === value))
    return unescaped(entry?.[4] ?? "") || undefined
  })
