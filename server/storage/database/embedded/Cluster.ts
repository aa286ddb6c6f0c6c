/** Creates the embedded Postgres's data directory and password. */
import { spawn } from "node:child_process"
import { randomBytes } from "node:crypto"
import { once } from "node:events"
import * as fs from "node:fs"
import { join } from "node:path"
import { text } from "node:stream/consumers"
import { type Account, fromInside, handOver } from "./Binaries.ts"

/** Postgres's own data directory, inside the current folder. */
export const cluster = "postgres"

const passwordFile = "password"
const draft = "postgres.draft"

/** The line of a Postgres program's output that says why it gave up. */
export const errorIn = (output: string): string =>
  /(?:FATAL|PANIC|error):\s+(.+)/.exec(output)?.[1] ?? (output.trim().split("\n").at(-1) || "it exited without a word")

/** Why `initdb` failed, with what to do about the two ways in which it does in containers. */
export const whyNoCluster = (output: string): string => {
  // The program is there, so what the kernel cannot find is its loader.
  if (/^spawn .* ENOENT$/.test(output))
    return "it needs glibc, which Alpine lacks. Set DATABASE_URL, or use another image"
  const advice = output.includes("could not look up effective user")
    ? ". Run as a user in /etc/passwd, or set DATABASE_URL"
    : ""
  return `initdb failed: ${errorIn(output).replace(/^initdb: /, "")}${advice}`
}

/** Creates the cluster aside and then moves it in, so one that exists is whole. */
export const createCluster = async (bin: string, account: Account | undefined, temporary: boolean): Promise<void> => {
  const password = randomBytes(24).toString("hex")
  fs.rmSync(draft, { recursive: true, force: true })
  const data = join(draft, cluster)
  fs.mkdirSync(data, { recursive: true, mode: 0o700 })
  for (const folder of [".", draft]) {
    fs.rmSync(join(folder, passwordFile), { force: true })
    fs.writeFileSync(join(folder, passwordFile), password, { mode: 0o600, flush: true })
  }
  try {
    handOver(draft, account)
    const args = [
      `--pgdata=${fromInside(data, account)}`,
      `--pwfile=${join("..", passwordFile)}`,
      "--username=postgres",
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      // Built in, so that neither the system's locales nor an upgrade of them matters.
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
      ...(temporary ? ["--no-sync"] : [])
    ]
    const initdb = spawn(join(bin, "initdb"), args, { ...account, cwd: data, stdio: ["ignore", "ignore", "pipe"] })
    const [output] = await Promise.all([text(initdb.stderr), once(initdb, "exit")]).catch((error: Error) => [
      error.message
    ])
    if (initdb.exitCode !== 0) throw new Error(whyNoCluster(output))
    fs.renameSync(data, cluster)
  } finally {
    fs.rmSync(draft, { recursive: true, force: true })
  }
}

/** The superuser's password. */
export const readPassword = (): string => {
  if (fs.existsSync(passwordFile)) return fs.readFileSync(passwordFile, "utf8").trim()
  throw new Error(`its "${passwordFile}" file is missing. Restore it, or delete the folder to start afresh`)
}
