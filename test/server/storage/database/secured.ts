/** A Postgres as hosts run it: with TLS from a private authority, passwords, client certificates and a socket. */
import { Effect } from "effect"
import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import { dirname, join } from "node:path"
import { accountFor, handOver } from "../../../../server/storage/database/embedded/Binaries.ts"
import { freePort, loopback } from "../../../../server/storage/database/embedded/Postmaster.ts"
import { spawnCommand } from "../../../support/children.ts"
import { findProgram } from "../../../support/findProgram.ts"
import { scratchFolder } from "../../../support/servers.ts"

export const programs = { initdb: findProgram("initdb"), psql: findProgram("psql"), openssl: findProgram("openssl") }

/** Who may log in, and how. */
const RULES = `
  local all postgres trust
  local all all scram-sha-256
  hostssl all carded all cert
  hostssl all strict all scram-sha-256
  hostnossl all plain all scram-sha-256
  host all carded,strict,plain all reject
  host all legacy all md5
  host all all all scram-sha-256`

/** The server's certificate names localhost, and not its address. */
const makeCertificates = (cwd: string) => {
  const openssl = (args: string) => execFileSync(programs.openssl ?? "", args.split(" "), { cwd, stdio: "pipe" })
  const issue = (name: string, subject: string, more = "") =>
    openssl(
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -keyout ${name}.key -out ${name}.crt -subj /CN=${subject}${more}`
    )
  const signed = " -CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE"
  issue("ca", "authority")
  issue("other", "stranger")
  issue("server", "localhost", `${signed} -addext subjectAltName=DNS:localhost`)
  issue("client", "carded", signed)
  fs.writeFileSync(join(cwd, "issued"), "")
  fs.writeFileSync(join(cwd, "ca.cnf"), "[ca]\ndefault_ca=ca\ndatabase=issued\ndefault_md=sha256\ndefault_crl_days=2\n")
  const authority = "ca -config ca.cnf -cert ca.crt -keyfile ca.key"
  for (const step of ["-gencrl -out none.crl", "-revoke server.crt", "-gencrl -out server.crl"])
    openssl(`${authority} ${step}`)
  openssl("pkey -in client.key -aes256 -passout pass:sesame -out locked.key")
}

export const securedPostgres = Effect.gen(function* () {
  const [bin, home] = [dirname(fs.realpathSync(programs.initdb ?? "")), yield* scratchFolder]
  const [folder, port] = [yield* scratchFolder, yield* Effect.promise(() => freePort())]
  makeCertificates(home)
  for (const name of ["ca.crt", "server.crt", "server.key"]) fs.copyFileSync(join(home, name), join(folder, name))
  fs.writeFileSync(join(folder, "rules"), RULES)
  const account = accountFor(folder)
  handOver(folder, account)
  const options = { ...account, cwd: folder }
  execFileSync(join(bin, "initdb"), "-D data -U postgres -A trust -E UTF8 --no-locale --no-sync".split(" "), options)
  const settings = Object.entries({
    port,
    listen_addresses: loopback,
    unix_socket_directories: folder,
    fsync: "off",
    hba_file: join(folder, "rules"),
    ssl: "on",
    ssl_ca_file: join(folder, "ca.crt"),
    ssl_cert_file: join(folder, "server.crt"),
    ssl_key_file: join(folder, "server.key")
  })
  const args = ["-D", "data", ...settings.flatMap(([name, value]) => ["-c", `${name}=${value}`])]
  const server = yield* spawnCommand(join(bin, "postgres"), args, options)
  yield* Effect.addFinalizer(() => Effect.andThen(server.signal("SIGQUIT"), server.exited))
  yield* server.logged("ready to accept connections")

  /** Runs statements as the superuser, and gives what they print. */
  const admin = (...statements: ReadonlyArray<string>) =>
    execFileSync(programs.psql ?? "", [`host=${folder} port=${port} user=postgres`, "-XAtq", "-v", "ON_ERROR_STOP=1"], {
      input: statements.join(";\n"),
      encoding: "utf8"
    }).trim()
  return { port, socket: folder, home, admin }
})
