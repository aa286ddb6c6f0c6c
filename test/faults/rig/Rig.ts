/** Postgres with its standby, three workers and two API servers, in the current folder. */
import { Context, Effect, Layer } from "effect"
import { join } from "node:path"
import { SpoorClient } from "../../../server/entries/http/client/SpoorClient.ts"
import { Database, Projects, Spoor } from "../../../server/index.ts"
import { loopback } from "../../../server/storage/database/embedded/Postmaster.ts"
import { startProxy } from "../../support/proxy.ts"
import { setup } from "../application/setup.ts"
import { startHost } from "./host.ts"
import { lastingPort } from "./ports.ts"
import type { Postgres } from "./postgres.ts"

/** The `spoor` command. */
export const CLI = join(import.meta.dirname, "../../../server/entries/cli/main.ts")
const WORKER = join(import.meta.dirname, "../application/worker.ts")

const TABLES = [
  "orders (name text)",
  "payments (job text, run integer)",
  "hooked (job text)",
  "copies (job text, version integer, place serial)"
]

export const startRig = Effect.fnUntraced(function* (postgres: Postgres, incidents: Array<string>) {
  const url = postgres.url()
  const statements = ["set role application", ...TABLES.map((table) => `create table ${table}`)]
  yield* postgres.use((sql) => Effect.forEach(statements, (statement) => sql.unsafe(statement)))
  const network = yield* startProxy(url)
  const application = yield* Layer.build(
    Layer.provideMerge(Spoor.layer(), Database.layer({ url: network.url, connections: 5 }))
  )
  const { key } = yield* Effect.provide(Projects.createKey("default"), application)

  const ports = yield* Effect.replicateEffect(lastingPort, 2)
  const addresses = ports.map((port) => `http://${loopback}:${port}`)
  const servers = yield* Effect.forEach(ports, (port, n) =>
    startHost(url, incidents, {
      name: `server-${n + 1}`,
      program: CLI,
      args: ["serve", "--host", loopback, "--port", String(port)],
      env: { SPOOR_ADMIN_TOKEN: crypto.randomUUID(), SPOOR_PG_CONNECTIONS: "4" },
      greeting: "Dashboard"
    })
  )
  const workers = yield* Effect.forEach(setup.workers, (name, n) =>
    startHost(url, incidents, {
      name,
      program: WORKER,
      env: { WORKER: name, SPOOR_URL: addresses[n % 2], SPOOR_API_KEY: key },
      greeting: "Ready"
    })
  )
  const clients = yield* Effect.forEach(addresses, (address) =>
    Effect.map(
      Layer.build(SpoorClient.layer({ url: address, key, retries: 0, timeout: "5 seconds" })),
      Context.get(SpoorClient)
    )
  )
  for (const host of [...servers, ...workers]) yield* host.process

  /** This process, which enqueues and follows the log. */
  const producer = { name: "producer", network }
  return { postgres, servers, workers, producer, application, clients }
})

export type Rig = Effect.Success<ReturnType<typeof startRig>>
