/**
 * The program that stands between an application and its embedded Postgres. Each application starts one and holds a
 * socket to it. The keeper that wins the folder's lock runs Postgres; the others hold a socket to that one on their
 * application's behalf. Postgres stops when the last socket closes, which the kernel sees to however a process ends.
 *
 * It and the modules it loads use only Node's own library, so that it starts fast and stays small.
 */
import * as fs from "node:fs"
import { Socket } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { Holders } from "./Holders.ts"
import type { Greeting } from "./Lease.ts"
import { contend, type Lock } from "./Lock.ts"
import * as Postmaster from "./Postmaster.ts"

const dataDir = process.argv[2]
const temporary = dataDir === undefined

const application = new Socket({ fd: 3, allowHalfOpen: true }).on("error", () => {}).resume()
/** Kept so that a Postgres that died comes back where its clients look for it. */
let port: number | undefined

const greet = (holder: Socket, greeting: Greeting) => holder.write(`${JSON.stringify(greeting)}\n`)

const portIn = (line: string) => {
  const greeting = JSON.parse(line) as Greeting
  return "url" in greeting ? Number(new URL(greeting.url).port) : undefined
}

/** Runs Postgres until nobody holds it or it dies. */
const own = async (lock: Lock) => {
  const holders = new Holders()
  holders.add(application)
  lock.onHolder((holder) => holders.add(holder))
  try {
    const postgres = await Postmaster.start({ temporary, port })
    port = postgres.port
    holders.welcome((holder) => greet(holder, { url: postgres.url }))
    await Promise.race([holders.gone, postgres.exited])
    holders.close()
    await postgres.stop()
  } finally {
    await lock.release()
  }
}

/** Holds another keeper's Postgres until that keeper hangs up. */
const relay = async (owner: Socket) => {
  const leave = () => owner.end()
  if (application.readable) application.once("end", leave).once("close", leave)
  else leave()
  createInterface(owner)
    .on("line", (line) => {
      application.write(`${line}\n`)
      port = portIn(line) ?? port
    })
    .on("error", () => {})
  await new Promise((resolve) => owner.once("close", resolve))
  application.off("end", leave).off("close", leave)
}

const FORBIDDEN =
  'this user may not use that folder. If another user made it, take it over with "chown -R". ' +
  "Or set SPOOR_DATA_DIR to another folder"

const enter = (folder: string) => {
  try {
    const created = fs.mkdirSync(folder, { recursive: true, mode: 0o700 }) !== undefined
    if (created) fs.writeFileSync(join(folder, ".gitignore"), "*\n")
    process.chdir(folder)
  } catch (error) {
    throw error instanceof Error && "code" in error && error.code === "EACCES" ? new Error(FORBIDDEN) : error
  }
}

const keep = async (folder: string) => {
  // From here on paths are relative, which keeps those of sockets under the kernel's limit of about 100 bytes.
  enter(folder)
  while (application.readable) {
    const outcome = await contend()
    await (outcome instanceof Socket ? relay(outcome) : own(outcome))
  }
}

// A signal sent to every process of a service is the application's cue to drain, and it needs its database for that.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {})

try {
  const folder = dataDir ?? fs.mkdtempSync(join(tmpdir(), "spoor-data-"))
  if (temporary) process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }))
  await keep(folder)
} catch (error) {
  greet(application, { error: error instanceof Error ? error.message : String(error) })
}
// Exiting is what hangs up on the last holder, so it finds everything gone.
process.exit()
