/** How a connection is encrypted: `sslmode` and its files, under the `ssl` option. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import { isIP } from "node:net"
import { join } from "node:path"
import * as Tls from "node:tls"
import { describeSqlError } from "./Diagnose.ts"
import { readSmallFile, type Resolved } from "./Parameters.ts"
import { cannotConnect, codeOf } from "./Transient.ts"
import type { Parameters } from "./Url.ts"

/** The `ssl` option. */
export type Option = boolean | Tls.ConnectionOptions | undefined

/** `optional` is TLS if the server has it. */
export type Mode = "off" | "optional" | "no-verify" | "verify-ca" | "verify-full"

const MODES: Readonly<Record<string, Mode>> = {
  disable: "off",
  allow: "optional",
  prefer: "optional",
  "no-verify": "no-verify",
  require: "verify-full",
  "verify-ca": "verify-ca",
  "verify-full": "verify-full"
}

/** The stricter of the option and the parameters. If one forbids what the other demands, that is an error. */
export const modeOf = (parameters: Parameters, option: Option): Result.Result<Mode, string> => {
  const sslmode = parameters.get("sslmode") ?? "prefer"
  const stated = MODES[sslmode] ?? "verify-full"
  const isUnverified = typeof option === "object" && option.rejectUnauthorized === false
  // The driver has no channel binding. A verified certificate also keeps out a man in the middle.
  const demand = [
    parameters.get("channel_binding") === "require" && "channel_binding=require",
    parameters.get("sslrootcert") === "system" && "sslrootcert=system",
    sslmode.startsWith("verify") && `sslmode=${sslmode}`
  ].find(Boolean)
  const waiver = [
    option === false && "ssl: false",
    isUnverified && "rejectUnauthorized: false",
    option === undefined && (stated === "off" || stated === "no-verify") && `sslmode=${sslmode}`
  ].find(Boolean)
  if (demand && waiver) return Result.fail(`${demand} needs a verified certificate, which ${waiver} rules out`)
  if (option === false) {
    const isOff = stated === "off" || stated === "optional"
    return isOff ? Result.succeed("off") : Result.fail(`sslmode=${sslmode} needs TLS, which ssl: false rules out`)
  }
  if (isUnverified) return Result.succeed("no-verify")
  if (option === undefined && !demand) return Result.succeed(stated)
  return Result.succeed(stated === "verify-ca" ? stated : "verify-full")
}

/** Node wants an address among the certificate's addresses. libpq also takes it as a name, or as the common name. */
const checkName = (host: string) => (_: string, certificate: Tls.PeerCertificate) => {
  const names = certificate.subjectaltname?.split(", ") ?? []
  const isCommonName = certificate.subject.CN === host && !names.some((name) => name.startsWith("IP Address:"))
  const isNamed = isIP(host) !== 0 && (isCommonName || names.includes(`DNS:${host}`))
  return isNamed ? undefined : Tls.checkServerIdentity(host, certificate)
}

const defined = <A extends object>(fields: A) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Tls.ConnectionOptions

/** Node's options for one connection to `host`. The files are read each time, so that they can be renewed. */
export const optionsFor: (
  resolved: Resolved,
  mode: Exclude<Mode, "off">,
  option: Option,
  host: string
) => Effect.Effect<Tls.ConnectionOptions, SqlError> = Effect.fnUntraced(function* (
  { home, parameters },
  mode,
  option,
  host
) {
  const sslmode = parameters.get("sslmode")
  // libpq goes on without a file that is absent, unless the mode is `verify-ca` or `verify-full`.
  const canDoWithout = (why: string) =>
    why === "no such file or directory" ? !sslmode?.startsWith("verify") : sslmode === undefined && mode === "optional"
  const read = (name: string, standard: string, kind: string) => {
    const path = parameters.get(name)
    return readSmallFile(path ?? join(home, ".postgresql", standard)).pipe(
      Effect.map(({ text }) => text),
      Effect.filterOrFail(
        (text) => text.includes(`${kind}-----`),
        () => `it has no ${kind} in PEM format`
      ),
      Effect.catch((why) =>
        path === undefined || canDoWithout(why)
          ? Effect.undefined
          : cannotConnect(new Error(`cannot use ${path} as ${name}: ${why}`))
      )
    )
  }
  const mustVerify = mode === "verify-ca" || mode === "verify-full"
  // `prefer` and `allow` verify if there is an authority to do it by.
  const mayVerify = mustVerify || (mode === "optional" && sslmode !== undefined)
  const hasRoot = mayVerify && parameters.get("sslrootcert") !== "system"
  const ca = hasRoot ? yield* read("sslrootcert", "root.crt", "CERTIFICATE") : undefined
  const verifies = mustVerify || ca !== undefined
  const cert =
    parameters.get("sslcertmode") === "disable" ? undefined : yield* read("sslcert", "postgresql.crt", "CERTIFICATE")
  const given = typeof option === "object" ? defined(option) : {}
  const options: Tls.ConnectionOptions = {
    ...defined({
      ca,
      crl: verifies ? yield* read("sslcrl", "root.crl", "X509 CRL") : undefined,
      cert,
      key: cert && (yield* read("sslkey", "postgresql.key", "PRIVATE KEY")),
      passphrase: parameters.get("sslpassword"),
      minVersion: parameters.get("ssl_min_protocol_version"),
      maxVersion: parameters.get("ssl_max_protocol_version"),
      rejectUnauthorized: verifies ? undefined : false
    }),
    ...given
  }
  // Without a `ca`, Node parses all the public authorities, which a connection that verifies nothing has no use for.
  const isUnverified = options.rejectUnauthorized === false
  // Made here, because the driver would let a bad key throw from a socket's callback and end the process.
  const secureContext = yield* Effect.try({
    try: () => options.secureContext ?? Tls.createSecureContext({ ...(isUnverified && { ca: [] }), ...options }),
    catch: (error) => {
      const { code, message } = error as NodeJS.ErrnoException
      return cannotConnect(Object.assign(new Error(`cannot use the certificates and key: ${message}`), { code }))
    }
  })
  // Anyone can get a certificate from a public authority, so the name check is skipped only with a private one.
  const skipsName = mode !== "verify-full" && options.ca !== undefined
  const sendsName = isIP(host) === 0 && parameters.get("sslsni") !== "0"
  return {
    servername: sendsName ? host : "",
    checkServerIdentity: skipsName ? () => undefined : checkName(given.servername || host),
    ...options,
    secureContext
  }
})

/**
 * Whether to try again without TLS, where it is optional. With `prefer` or `allow`, only if the server has none. With no
 * `sslmode`, also if the handshake has failed or the server has turned this client away.
 */
export const mayGoWithout = ({ parameters }: Resolved, error: SqlError): boolean =>
  describeSqlError(error).includes("not support TLS") ||
  (!parameters.has("sslmode") && /^(ERR_O?SSL_|EPROTO$|28000$)/.test(codeOf(error)))
