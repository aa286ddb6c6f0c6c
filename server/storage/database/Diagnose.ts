/** Explains trouble with the database in a user's words: failed connections, SQL errors and old transactions. */
import type { PgClient, PgClientConfig } from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import type { SqlError } from "effect/sql/SqlError"
import { DatabaseUnavailable } from "../../../shared/Errors.ts"
import * as Text from "../../../shared/Text.ts"
import { inRealTime } from "./Background.ts"
import * as Db from "./Db.ts"
import { codeOf } from "./Transient.ts"

const oldestMajorVersion = 15

const NO_VERIFY = "or use sslmode=no-verify to encrypt without checking who answers"

const untrusted = `its certificate is not trusted. Name the file of the authority that issued it in sslrootcert or NODE_EXTRA_CA_CERTS, ${NO_VERIFY}`

const networkFaults: Readonly<Record<string, string>> = {
  DEPTH_ZERO_SELF_SIGNED_CERT: untrusted,
  SELF_SIGNED_CERT_IN_CHAIN: untrusted,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: untrusted,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: untrusted,
  ERR_TLS_CERT_ALTNAME_INVALID: `its certificate is for another name. Connect by that name, use sslmode=verify-ca with sslrootcert, ${NO_VERIFY}`,
  EAI_AGAIN: "the host name could not be resolved",
  ECONNREFUSED: "connection refused",
  ECONNRESET: "connection reset",
  EHOSTUNREACH: "host unreachable",
  ENETUNREACH: "network unreachable",
  ENOENT: "no such socket",
  ENOTFOUND: "unknown host",
  EPIPE: "connection closed",
  ETIMEDOUT: "connection timed out"
}

/** The driver's own messages are general ("Failed to connect"); the innermost cause is the one that says why. */
const innermost = (cause: unknown): string | undefined => {
  if (!Predicate.isError(cause)) return undefined
  const fault = Predicate.hasProperty(cause, "code") ? networkFaults[String(cause.code)] : undefined
  // A host with several addresses fails with one error for each.
  const inner: unknown = cause instanceof AggregateError ? cause.errors[0] : cause.cause
  return fault ?? innermost(inner) ?? (cause.message || undefined)
}

/** Says in one line why a statement or connection failed, in Postgres's words where it gave any. */
export const describeSqlError = (error: SqlError): string => {
  const hint = ["26000", "42P05"].includes(codeOf(error))
    ? " (behind a transaction pooler, set prepare: false or SPOOR_PG_PREPARE=off)"
    : ""
  return (innermost(error.reason.cause) ?? error.message).replace(/\s+/g, " ").trim() + hint
}

/** Where a client connects, with the driver's order of precedence. */
export const endpointOf = (config: PgClientConfig): { path: string } | { host: string; port: number } => {
  const text =
    config.url === undefined || (config.host !== undefined && config.port !== undefined)
      ? ""
      : Redacted.value(config.url)
  const url = URL.canParse(text) ? new URL(text) : undefined
  const named = decodeURIComponent(url?.hostname ?? "").replace(/^\[(.*)]$/, "$1")
  const host = config.host ?? url?.searchParams.get("host") ?? (named || "localhost")
  const port = Number(config.port ?? url?.searchParams.get("port") ?? (url?.port || 5432))
  const path = config.path ?? (host.startsWith("/") ? `${host}/.s.PGSQL.${port}` : undefined)
  return path === undefined ? { host, port } : { path }
}

/** Where a client connects, as text without credentials. */
export const addressOf = (config: PgClientConfig): string => {
  const endpoint = endpointOf(config)
  if ("path" in endpoint) return endpoint.path.replace("\0", "@")
  return `${endpoint.host.includes(":") ? `[${endpoint.host}]` : endpoint.host}:${endpoint.port}`
}

/** What to do about a first connection that has failed. Postgres's own words may be in any language, unlike its codes. */
const adviceOn = (error: SqlError, source: string): string => {
  const code = codeOf(error)
  if (code === "3D000") return `. Create it, or name another in ${source}`
  if (code === "28000") return `. Check the user, sslmode and any client certificate in ${source}`
  if (code === "28P01" || error.reason._tag === "AuthenticationError")
    return `. Check the user and password in ${source}`
  if (/^E(AI_)?[A-Z]+$/.test(code)) return `. Check that it is running, and the host and port in ${source}`
  return describeSqlError(error).includes("support TLS") ? `. Check sslmode in ${source}` : ""
}

/** Checks that the server answers and is recent enough. `source` says where the client's settings came from. */
export const reach = (
  sql: PgClient,
  source: string = "the PgClient's options",
  address: string = addressOf(sql.config)
): Effect.Effect<void, DatabaseUnavailable> => {
  const unavailable = (cause: string) =>
    new DatabaseUnavailable({ message: `Cannot use Postgres at ${address}: ${cause}` })

  return sql`SELECT current_setting('server_version_num')`.values.pipe(
    Effect.mapError((error) => unavailable(describeSqlError(error) + adviceOn(error, source))),
    Effect.timeoutOrElse({ duration: "30 seconds", orElse: () => Effect.fail(unavailable("no answer in 30 seconds")) }),
    Effect.map((rows) => Math.floor(Number(rows[0]?.[0]) / 10_000)),
    Effect.filterOrFail(
      (major) => major >= oldestMajorVersion,
      (major) => unavailable(`it is version ${major}, and Spoor needs ${oldestMajorVersion} or later`)
    ),
    Effect.asVoid,
    inRealTime
  )
}

const TOO_OLD = 120_000

interface Open {
  readonly pid: number
  readonly application: string
  readonly began: number
  readonly age: number
}

/** The oldest transaction that keeps vacuum from clearing the queue's dead rows, if it is old enough to matter. */
export const oldTransaction = (db: Db.Db): Effect.Effect<Open | undefined, SqlError> => {
  // Check the real clock too, or advancing a test's clock would make every transaction look old.
  const oldest = db.sql<Open>`
    select pid, application_name as application, ${Db.millis(db, "xact_start")} as began,
      ${Db.millis(db, db.sql`${db.now} - xact_start`)} as age
    from pg_stat_activity
    where datname = current_database() and backend_type = 'client backend' and pid <> pg_backend_pid()
      and (backend_xmin is not null or backend_xid is not null) and xact_start < clock_timestamp() - interval '5 seconds'
    order by xact_start limit 1`
  return Effect.map(oldest, (rows) => rows.find(({ age }) => age >= TOO_OLD))
}

/** Gives a maintenance task that warns of each such transaction once. */
export const watchOldTransactions = (db: Db.Db): Effect.Effect<void, SqlError> => {
  let reported: string | undefined
  return Effect.flatMap(oldTransaction(db), (found) => {
    if (found === undefined || reported === `${found.pid}/${found.began}`) return Effect.void
    reported = `${found.pid}/${found.began}`
    const who = `Postgres process ${found.pid} (application ${JSON.stringify(found.application)})`
    return Effect.logWarning(`${who} has had a transaction open for ${Text.span(found.age)}, which slows the queue`)
  })
}
