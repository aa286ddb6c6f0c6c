import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { connect } from "node:net"
import { promisify } from "node:util"
import { cli } from "../Package.ts"
import { profilerFlags } from "../Profile.ts"
import type { Trial } from "../Scenario.ts"

/**
 * Sends one request over and over on each connection, and gives the rate. It writes to bare sockets, because Node's own
 * client would take more of the machine than the server does.
 */
const load = async (port: number, connections: number, count: number, request: string, status: number) => {
  let unsent = count
  const one = () =>
    new Promise<void>((resolve, reject) => {
      const socket = connect({ port, host: "127.0.0.1", noDelay: true }).setEncoding("latin1").on("error", reject)
      const next = () => (unsent-- > 0 ? socket.write(request) : socket.end(resolve))
      let reply = ""
      socket.on("data", (chunk: string) => {
        reply += chunk
        const head = reply.indexOf("\r\n\r\n")
        if (head === -1 || reply.length < head + 4 + Number(/content-length: (\d+)/i.exec(reply)?.[1])) return
        if (!reply.startsWith(`HTTP/1.1 ${status}`)) return reject(new Error(reply))
        reply = ""
        next()
      })
      next()
    })
  const start = performance.now()
  await Promise.all(Array.from({ length: connections }, one))
  return (1000 * count) / (performance.now() - start)
}

/** `POST /v1/jobs` against `GET /health/live`, on one `spoor serve`. Each limit of a plan is on, and none is reached. */
export const http =
  (options: { readonly requests: number; readonly connections: number }): Trial =>
  async ({ database, scale }) => {
    const env = { ...process.env, DATABASE_URL: process.env.BENCH_URL, SPOOR_ADMIN_TOKEN: crypto.randomUUID() }
    const spoor = async (...args: ReadonlyArray<string>) =>
      (await promisify(execFile)(process.execPath, [cli, ...args], { env })).stdout
    await spoor("projects", "create", "bench", "--plan", "business", "--limit", "requests_per_minute=10000000")
    const { key } = JSON.parse(await spoor("keys", "create", "bench", "--json")) as { key: string }

    const server = spawn(process.execPath, [...profilerFlags, cli, "serve", "--port", "0", "--log-level", "warn"], {
      env,
      stdio: ["ignore", "pipe", "inherit"]
    })
    try {
      const port = Number(/:(\d+)/.exec(String(await once(server.stdout, "data")))?.[1])
      const body = JSON.stringify({ job_type: "bench", payload: { n: 1 } })
      const headers = `Host: localhost\r\nAuthorization: Bearer ${key}\r\nContent-Type: application/json`
      const post = `POST /v1/jobs HTTP/1.1\r\n${headers}\r\nContent-Length: ${body.length}\r\n\r\n${body}`
      const get = "GET /health/live HTTP/1.1\r\nHost: localhost\r\n\r\n"
      const both = async (count: number) => ({
        live: await load(port, options.connections, count, get, 200),
        jobs: await load(port, options.connections, count, post, 201)
      })

      const [warming, counted] = [Math.ceil((options.requests * scale) / 3), Math.ceil(options.requests * scale)]
      await both(warming)
      const { jobs, live } = await both(counted)
      const { rows } = await database.query<{ count: number }>("select count(*)::integer from spoor.jobs")
      if (rows[0]?.count !== warming + counted) throw new Error(`${rows[0]?.count} of ${warming + counted} were stored`)
      return { "jobs / live": jobs / live, "jobs/s": jobs, "live/s": live }
    } finally {
      server.kill()
      await once(server, "close")
    }
  }
