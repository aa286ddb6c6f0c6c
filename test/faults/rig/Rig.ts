/** Postgres with its standby, three workers and two API servers, in the current folder. */
import { Context, Effect, Layer } from "effect"
import { randomBytes } from "node:crypto"
import { join } from "node:path"
import { SpoorClient } from "../../../server/entries/http/client/SpoorClient.ts"
import { Database, Projects, Spoor } from "../../../server/index.ts"
import { loopback } from "../../../server/storage/database/embedded/Postmaster.ts"
import { type Proxy, startProxy } from "../../support/proxy.ts"
import { setup } from "../application/setup.ts"
import type { Network } from "../hosts/network.ts"
import { startArchive } from "./archive.ts"
import { makeClock } from "./clock.ts"
import { startHost } from "./host.ts"
import { lastingPort } from "./ports.ts"
import { DATABASES, type Postgres } from "./postgres.ts"

/** The `spoor` command. */
export const CLI = join(import.meta.dirname, "../../../server/entries/cli/main.ts")
const WORKER = join(import.meta.dirname, "../application/worker.ts")

const TABLES = [
  "orders (name text)",
  "payments (job text, run integer)",
  "hooked (job text)",
  "copies (job text, version integer, place serial)"
]

/** This process, which enqueues and follows the log. */
export const PRODUCER = "producer"
const SERVERS = ["server-1", "server-2"]

export const HOSTS = [PRODUCER, ...SERVERS, ...setup.workers, ...DATABASES]

interface Options {
  /** Without it, all are on loopback, and each reaches Postgres through a proxy of its own. */
  readonly network: Network | undefined
  /** How many milliseconds finished jobs are kept for, if not for the whole run. */
  readonly retention: number | undefined
}

export const startRig = Effect.fnUntraced(function* (
  postgres: Postgres,
  incidents: Array<string>,
  { network, retention: age }: Options
) {
  const proxies = new Map<string, Proxy>()
  if (network === undefined) {
    for (const name of [...setup.workers, ...SERVERS, PRODUCER]) proxies.set(name, yield* startProxy(postgres.url()))
  }
  const urlFor = (name: string) => proxies.get(name)?.url ?? postgres.urlOfBoth()
  const retention = age === undefined ? undefined : { succeeded: { age }, cancelled: { age }, batches: { age } }
  const encryptionKey = randomBytes(32).toString("base64")
  const keysOf = (name: string) => (name === setup.privacy.keyless ? {} : { SPOOR_ENCRYPTION_KEYS: encryptionKey })
  const statements = ["set role application", ...TABLES.map((table) => `create table ${table}`)]
  yield* postgres.use((sql) => Effect.forEach(statements, (statement) => sql.unsafe(statement)))
  const application = yield* Layer.build(
    Layer.provideMerge(
      Spoor.layer({ retention, encryptionKeys: [encryptionKey] }),
      Database.layer({ url: urlFor(PRODUCER), connections: 5 })
    )
  )
  if (age !== undefined) yield* postgres.use(startArchive)
  const { key } = yield* Effect.provide(Projects.createKey("default"), application)

  const places = yield* Effect.forEach(SERVERS, (name) =>
    Effect.map(lastingPort, (port) => ({ name, host: network?.address(name) ?? loopback, port }))
  )
  const addresses = places.map(({ host, port }) => `http://${host}:${port}`)
  const servers = yield* Effect.forEach(places, ({ host, name, port }) =>
    startHost(incidents, {
      name,
      via: network?.enter(name),
      program: CLI,
      args: ["serve", "--host", host, "--port", String(port)],
      env: {
        DATABASE_URL: urlFor(name),
        SPOOR_ADMIN_TOKEN: crypto.randomUUID(),
        SPOOR_PG_CONNECTIONS: "4",
        ...keysOf(name)
      },
      greeting: "Dashboard"
    })
  )
  const workers = yield* Effect.forEach(setup.workers, (name, n) =>
    startHost(incidents, {
      name,
      via: network?.enter(name),
      program: WORKER,
      env: {
        WORKER: name,
        DATABASE_URL: urlFor(name),
        SPOOR_URL: addresses[n % 2],
        SPOOR_API_KEY: key,
        ...keysOf(name)
      },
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

  return { postgres, clock: makeClock(postgres), network, proxies, servers, workers, application, clients }
})

export type Rig = Effect.Success<ReturnType<typeof startRig>>
