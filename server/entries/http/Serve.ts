/** The API and the dashboard on a port of their own. */
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import * as Effect from "effect/Effect"
import { HttpServer } from "effect/http/HttpServer"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import { createServer } from "node:http"
import type { InvalidInput } from "../../../shared/Errors.ts"
import * as Input from "../../../shared/Input.ts"
import { cannotListen } from "../../runtime/worker/HealthPort.ts"
import type { Spoor } from "../api/Spoor.ts"
import { isLoopback } from "./access/Guards.ts"
import * as App from "./App.ts"
import * as Settings from "./Settings.ts"

/** Where to listen. Port 0 takes any that is free. */
export type Options = Settings.Options & { readonly host: string; readonly port: number }

/**
 * Access modes that only the command line offers. With `no-auth`, anyone on this machine is the operator. URLs end up
 * in browser histories and proxy logs, so `sign-in-link` is only for a token that expires with the process.
 */
export type Access = "no-auth" | "sign-in-link"

const Loopback = Schema.String.check(
  Schema.makeFilter(isLoopback, {
    message: "Expected a loopback address such as 127.0.0.1, because there is no sign-in"
  })
)

/** How long requests in flight get to finish at shutdown. */
const GRACE_MILLIS = 1000

const make = Effect.fnUntraced(function* (options: Options, access: Access | undefined) {
  const isOpen = access === "no-auth"
  const Host = isOpen ? Loopback : Input.name(255)
  const host = yield* Input.decode(Host, "host", options.host)
  const port = yield* Input.decode(Input.int(0, 65_535), "port", options.port)
  const given = Struct.omit(options, ["host", "port"])
  const settings = yield* Settings.read(isOpen ? { ...given, authorize: given.authorize ?? (() => true) } : given)
  const app = yield* App.make({ ...settings, isLoopbackOnly: isOpen, hasSignInLink: access === "sign-in-link" })
  // Outlast a load balancer's idle timeout, so that it never sends a request on a connection that is closing.
  const node = createServer({ keepAliveTimeout: 75_000 })
  const server = yield* NodeHttpServer.make(() => node, { host, port }).pipe(
    Effect.mapError(({ cause }) => cannotListen(options, "--port", cause))
  )
  yield* App.withoutProbeSpans(server.serve(app))
  // `close` drops idle connections, but waits for those that a browser has opened in advance and never used.
  yield* Effect.addFinalizer(() =>
    Effect.sync(() => setTimeout(() => node.closeAllConnections(), GRACE_MILLIS).unref())
  )
  return server
})

/** Serves until the layer is released. `HttpServer` has the address. */
export const layer = (options: Options, access?: Access): Layer.Layer<HttpServer, InvalidInput, Spoor> =>
  Layer.effect(HttpServer, make(options, access))
