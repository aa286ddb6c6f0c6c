/** A port for probes and scrapers, in a process that has no other server. */
import * as Effect from "effect/Effect"
import * as FiberSet from "effect/FiberSet"
import * as Predicate from "effect/Predicate"
import type * as Scope from "effect/Scope"
import { createServer, type IncomingMessage } from "node:http"
import type { AddressInfo } from "node:net"
import { PROMETHEUS } from "../../../shared/entries/http/Service.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import { isSameSecret } from "../../features/projects/Keys.ts"
import * as Variables from "../../storage/database/Variables.ts"
import type { Health } from "./Loop.ts"
import type { Address } from "./Options.ts"

/** A worker, as the port sees it. A remote one has no metrics, since its server counts them. */
export interface Probed {
  readonly health: () => Effect.Effect<Health>
  readonly metrics?: () => Effect.Effect<string>
}

const STARTING: Probed = {
  health: () => Effect.succeed({ live: true, ready: false }),
  metrics: () => Effect.succeed("")
}

interface Reply {
  readonly status: number
  readonly type: string
  readonly body: string
}

const json = (status: number, text: string): Reply => ({
  status,
  type: "application/json",
  body: JSON.stringify({ status: text })
})

const probeReply = (isWell: boolean) => (isWell ? json(200, "ok") : json(503, "unavailable"))

const mayScrape = (token: string | undefined, authorization: string = "") =>
  token === undefined || isSameSecret(authorization.replace(/^bearer +/i, ""), token)

const replyTo = (
  { health, metrics }: Probed,
  token: string | undefined,
  { headers, method, url = "" }: IncomingMessage
): Effect.Effect<Reply> => {
  const [path] = method === "GET" || method === "HEAD" ? url.split("?") : []
  if (path === "/health/live") return Effect.map(health(), ({ live }) => probeReply(live))
  if (path === "/health/ready") return Effect.map(health(), ({ ready }) => probeReply(ready))
  if (path !== "/metrics" || metrics === undefined) return Effect.succeed(json(404, "not_found"))
  if (!mayScrape(token, headers.authorization)) return Effect.succeed(json(401, "unauthorized"))
  return Effect.map(metrics(), (body) => ({ status: 200, type: PROMETHEUS, body }))
}

/** Why a server could not listen. `option` is how the user chooses another port. */
export const cannotListen = ({ host, port }: Address, option: string, cause: unknown): InvalidInput => {
  const faults: Readonly<Record<string, string>> = {
    EADDRINUSE: `the port is already in use. Choose another with ${option}`,
    EACCES: "this user may not use the port",
    EADDRNOTAVAIL: "this machine has no such address"
  }
  const fault = Predicate.hasProperty(cause, "code") ? faults[String(cause.code)] : undefined
  const where = host === undefined ? `port ${port}` : `${host} port ${port}`
  return new InvalidInput({ message: `Cannot listen on ${where}: ${fault ?? String(cause)}` })
}

const listen = Effect.fnUntraced(function* (address: Address, option: string, worker: () => Probed) {
  const token = yield* Variables.read("SPOOR_METRICS_TOKEN")
  const fork = yield* FiberSet.makeRuntime()
  const server = createServer((request, response) => {
    const send = ({ body, status, type }: Reply) =>
      response.writeHead(status, { "content-type": type, "cache-control": "no-store" }).end(body)
    fork(Effect.map(replyTo(worker(), token, request), send))
  })
  yield* Effect.acquireRelease(
    Effect.callback<void, InvalidInput>((resume) => {
      server.on("error", (cause) => resume(Effect.fail(cannotListen(address, option, cause))))
      server.listen(address, () => resume(Effect.void))
    }),
    () => Effect.callback<void>((resume) => server.close(() => resume(Effect.void)).closeAllConnections())
  )
  const bound = server.address() as AddressInfo
  yield* Effect.log(`Health checks are on ${bound.address} port ${bound.port}`)
})

/** Opens the port and then starts the worker, so that the port answers while that starts and until it has drained. */
export const around = <Worker extends Probed, E, R>(
  address: Address | undefined,
  option: string,
  start: Effect.Effect<Worker, E, R>
): Effect.Effect<Worker, E | InvalidInput, R | Scope.Scope> =>
  Effect.gen(function* () {
    let probed = STARTING
    if (address !== undefined) yield* listen(address, option, () => probed)
    return (probed = yield* start)
  })
