import { spawn } from "node:child_process"
import { createInterface } from "node:readline"
import { freePort, loopback } from "../../../server/storage/database/embedded/Postmaster.ts"

const start = async () => {
  const port = await freePort()
  // With no persistence, which is its fastest and keeps nothing through a restart.
  const args = ["--bind", loopback, "--port", String(port), "--save", "", "--appendonly", "no"]
  const redis = spawn("redis-server", args, { stdio: ["ignore", "pipe", "inherit"] })
  process.on("exit", () => redis.kill("SIGKILL"))
  return new Promise<number>((resolve, reject) => {
    createInterface(redis.stdout).on("line", (line) => line.includes("Ready to accept") && resolve(port))
    redis.on("exit", () => reject(new Error("redis-server ended before it was ready")))
    redis.on("error", () => reject(new Error("BullMQ needs redis-server on PATH. On Debian: apt install redis-server")))
  })
}

let started: Promise<number> | undefined

/** The port of a Redis that lasts as long as this process. */
export const redisPort = () => (started ??= start())
