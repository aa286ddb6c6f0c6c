/** The API and the dashboard on a port of their own. */
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import * as Effect from "effect/Effect"
import * as HttpRouter from "effect/http/HttpRouter"
import { HttpServer } from "effect/http/HttpServer"
import * as HttpServerResponse from "effect/http/HttpServerResponse"
import * as Layer from "effect/Layer"
import { createServer } from "node:http"
import { InvalidInput } from "../../shared/Errors.ts"
import type { Spoor } from "../api/Spoor.ts"

/** Where to listen. Port 0 takes any that is free. */
export interface Options {
  readonly host: string
  readonly port: number
}

const routes = HttpRouter.add("GET", "/health/live", HttpServerResponse.jsonUnsafe({ status: "ok" }))

const refuse = (message: string) => Layer.effect(HttpServer, Effect.fail(new InvalidInput({ message })))

/** Serves until the layer is closed. `HttpServer` has the address. */
export const layer = ({ host, port }: Options): Layer.Layer<HttpServer, InvalidInput, Spoor> =>
  /^(localhost|::1|127(\.\d{1,3}){3})$/.test(host)
    ? HttpRouter.serve(routes, { disableLogger: true, disableListenLog: true }).pipe(
        Layer.provideMerge(NodeHttpServer.layerServer(createServer, { host, port })),
        Layer.catchTag("ServeError", () => refuse(`Port ${port} on ${host} is already in use`))
      )
    : refuse(`host: ${host} is not a loopback address`)
