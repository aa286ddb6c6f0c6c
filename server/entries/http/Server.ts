/** The API and the dashboard inside an application's own server. */
import * as Effect from "effect/Effect"
import * as HttpEffect from "effect/http/HttpEffect"
import * as HttpRouter from "effect/http/HttpRouter"
import type * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { IncomingMessage, type ServerResponse } from "node:http"
import { InvalidInput } from "../../../shared/Errors.ts"
import type { Spoor } from "../api/Spoor.ts"
import * as App from "./App.ts"
import * as Settings from "./Settings.ts"

export type { Authorize, AuthorizeRequest, AuthorizeResult } from "./access/Guards.ts"
export type { Options } from "./Settings.ts"

/** Adds the API and the dashboard to an Effect application's router, under `prefix`. */
export const layer = (
  options: Settings.Options = {}
): Layer.Layer<never, InvalidInput, Spoor | HttpRouter.HttpRouter> =>
  HttpRouter.use(
    Effect.fnUntraced(function* (router) {
      const settings = yield* Settings.read(options)
      // The router removes the prefix, and any that the application has put around it.
      const app = yield* App.make({ ...settings, prefix: "" })
      const mount = settings.prefix === "" ? router : router.prefixed(settings.prefix)
      yield* mount.add("*", "/*", app)
      // Keeps the token out of the application's request logs and spans.
      yield* mount.add("*", "/v1/watch/:token", app, { redactedParams: ["token"] })
    })
  )

/** The API and the dashboard, in the two forms that servers take. */
export interface Handler {
  /** For Hono, Next.js and whatever else speaks `Request` and `Response`. */
  readonly fetch: (request: Request) => Promise<Response>
  /** For Express, Connect and `node:http`. */
  readonly node: (request: IncomingMessage, response: ServerResponse) => void
}

/** Refuses a Node request. Express ignores a returned `Response`, so every request would hang. */
const unlessOfNode = (request: Request) => {
  if (!(request instanceof IncomingMessage)) return request
  throw new InvalidInput({ message: "fetch takes a Request. In Express, Connect and node:http, mount node instead" })
}

/** Loaded here, since it brings a CommonJS package that cannot load in an ES module bundle, where a client still can. */
const loadNodeServer = Effect.tryPromise({
  try: () => import("@effect/platform-node/NodeHttpServer"),
  catch: (cause) =>
    new InvalidInput({
      message: `The dashboard cannot load: ${String(cause)}. In a bundle, mark "spoor" as external in the bundler`
    })
})

/** A handler that lasts as long as the scope. Without Effect, it is `spoor.dashboard()` of `spoor/promise`. */
export const make: (options?: Settings.Options) => Effect.Effect<Handler, InvalidInput, Spoor | Scope.Scope> =
  Effect.fnUntraced(function* (options = {}) {
    const NodeHttpServer = yield* loadNodeServer
    const app = yield* App.make(yield* Settings.read(options))
    const web = HttpEffect.toWebHandlerWith<never, Effect.Services<App.App>>(yield* Effect.context())(app)
    const node = yield* NodeHttpServer.makeHandler(app, { scope: yield* Scope.fork(yield* Effect.scope, "parallel") })
    // Pass on only the request: hosts add arguments of their own.
    return { fetch: (request: Request) => web(unlessOfNode(request)), node }
  }, App.withoutProbeSpans)
