/** Starts and stops the embedded Postgres's server process, or adopts one that is still running. */
import { spawn } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { type AddressInfo, createServer } from "node:net"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { type Account, accountFor, binariesFor, fromInside, handOver } from "./Binaries.ts"
import { cluster, createCluster, errorIn, readPassword } from "./Cluster.ts"

/** The only address that the embedded Postgres listens on. */
export const loopback = "127.0.0.1"

const bind = async (port: number): Promise<number> => {
  const server = createServer().listen(port, loopback)
  await once(server, "listening")
  const address = server.address() as AddressInfo
  await once(server.close(), "close")
  return address.port
}

/** A port that was free a moment ago: the preferred one if possible. */
export const freePort = (preferred = 0): Promise<number> => bind(preferred).catch(() => bind(0))

/** Whether something listens on the port. */
const isTaken = async (port: number): Promise<boolean> => (await freePort(port)) !== port

/** A Postgres that accepts connections. */
export interface Postmaster {
  readonly url: string
  readonly port: number
  readonly exited: Promise<unknown>
  /** Ends its sessions, and waits for a clean shutdown. */
  readonly stop: () => Promise<unknown>
}

type Running = Omit<Postmaster, "url">

interface Options {
  readonly temporary: boolean
  /** The port to use if it is free. */
  readonly port: number | undefined
}

const pidFile = join(cluster, "postmaster.pid")
const logFile = "postgres.log"

const readPidFile = async () => {
  const lines = (await fs.promises.readFile(pidFile, "utf8").catch(() => "")).split("\n")
  return { pid: Number(lines[0]), port: Number(lines[3]), status: lines[7]?.trim() }
}

const signal = (pid: number, name: NodeJS.Signals | 0): boolean => {
  try {
    return pid > 0 && process.kill(pid, name)
  } catch {
    return false
  }
}

/** Takes over a Postgres whose keeper was killed. Pids are reused, so the port it recorded has to be in use too. */
const adopt = async (): Promise<Running | undefined> => {
  const { pid, port, status } = await readPidFile()
  const isRunning = async () => signal(pid, 0) && (await readPidFile()).pid === pid && (await isTaken(port))
  if (!(await isRunning())) return undefined
  if (status !== "ready") return sleep(50).then(adopt)

  const exited = (async () => {
    while (await isRunning()) await sleep(200)
  })()
  const stop = async () => (await isRunning()) && signal(pid, "SIGINT") && exited
  return { port, exited, stop }
}

const launch = async (bin: string, account: Account | undefined, options: Options, retries = 20): Promise<Running> => {
  const port = await freePort(options.port)
  const settings = [
    `listen_addresses=${loopback}`,
    `port=${port}`,
    "unix_socket_directories=",
    "max_connections=300",
    ...(options.temporary ? ["fsync=off", "full_page_writes=off"] : [])
  ]
  // Postgres would refuse to start if the pid in a stale file now belonged to another process.
  fs.rmSync(pidFile, { force: true })
  const log = fs.openSync(logFile, "w", 0o600)
  const args = ["-D", fromInside(cluster, account), ...settings.flatMap((setting) => ["-c", setting])]
  const postgres = spawn(join(bin, "postgres"), args, { ...account, cwd: cluster, stdio: ["ignore", log, log] })
  fs.closeSync(log)

  const exited = once(postgres, "exit")
  const stop = () => {
    postgres.kill("SIGINT")
    return exited
  }
  while (!(await Promise.race([exited, sleep(10)]))) {
    if ((await readPidFile()).status === "ready") return { port, exited, stop }
  }

  const reason = errorIn(fs.readFileSync(logFile, "utf8"))
  // Someone took the port first, or the sessions of a killed Postgres have yet to notice.
  const passing = /could not create any TCP\/IP sockets|pre-existing shared memory block/.test(reason)
  if (!passing || retries === 0) throw new Error(reason)
  await sleep(250)
  return launch(bin, account, options, retries - 1)
}

/** Starts Postgres in the current folder, creating its cluster if need be. The caller holds the folder's lock. */
export const start = async (options: Options): Promise<Postmaster> => {
  const account = accountFor(cluster)
  const bin = binariesFor(account)
  if (!fs.existsSync(cluster)) await createCluster(bin, account, options.temporary)
  handOver(cluster, account)
  const password = encodeURIComponent(readPassword())
  const running = (await adopt()) ?? (await launch(bin, account, options))
  return { ...running, url: `postgres://postgres:${password}@${loopback}:${running.port}/postgres` }
}
