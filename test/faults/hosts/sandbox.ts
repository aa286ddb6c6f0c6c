/**
 * Puts the run in namespaces of its own. It sees none of the machine's interfaces, and it is the first process of its
 * PID namespace, so when it ends the kernel ends all the others, and their networks with them.
 */
import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { existsSync } from "node:fs"
import { networkInterfaces } from "node:os"
import { findProgram } from "../../support/findProgram.ts"

const PROGRAMS = ["unshare", "nsenter", "mount", "ip", "nft", "python3"]

const UNSHARE = ["--net", "--ipc", "--pid", "--mount-proc", "--fork", "--kill-child"]

/** A Postgres that is killed leaves its shared memory behind. */
const WITH_OWN_MEMORY = ["sh", "-c", `mount -t tmpfs tmpfs /dev/shm && exec "$@"`, "sh"]

/** The arguments of `unshare` that go before a command. */
export const SANDBOX = [...UNSHARE, ...WITH_OWN_MEMORY]

/** How long an interrupted run has to delete its files. */
const CLEANUP = 20_000

/** A container's first process has an address. A new network namespace has none, not even on loopback. */
export const isInSandbox = () => process.pid === 1 && Object.keys(networkInterfaces()).length === 0

/** Why this process cannot make the namespaces, if it cannot. */
export const obstacle = () => {
  if (process.platform !== "linux") return "it needs Linux"
  const missing = PROGRAMS.filter((name) => findProgram(name) === undefined)
  if (missing.length > 0) return `it needs ${missing.join(", ")}. On Debian, install iproute2, nftables and python3`
  if (!existsSync("/dev/net/tun")) return "it needs /dev/net/tun, to delay packets"
  const trial = spawnSync("unshare", [...SANDBOX, findProgram("nft") ?? "nft", "add table ip trial"], {
    encoding: "utf8"
  })
  if (trial.status === 0) return undefined
  return `it needs root, with CAP_SYS_ADMIN and CAP_NET_ADMIN, to make network namespaces (${trial.stderr.trim()})`
}

/** Runs this command again in the sandbox, and gives its exit code. */
export const enterSandbox = async () => {
  const command = [process.execPath, ...process.execArgv, ...process.argv.slice(1)]
  // Detached, since a Ctrl-C that reached every process would take the network down before the run had stopped.
  const child = spawn("unshare", [...SANDBOX, ...command], {
    detached: true,
    stdio: ["pipe", "inherit", "inherit"]
  })
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.stdin.end())
  const [code] = await once(child, "exit")
  return (code as number | null) ?? 1
}

/** Interrupts the run when the process outside has gone, however it went, and ends it after `limit` in any case. */
export const watchFromInside = (limit: number) => {
  const exitAfter = (millis: number, code: number) => setTimeout(() => process.exit(code), millis).unref()
  exitAfter(limit, 1)
  process.stdin
    .on("end", () => {
      exitAfter(CLEANUP, 130)
      process.kill(process.pid, "SIGINT")
    })
    .resume()
    .unref()
}
