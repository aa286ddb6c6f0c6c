/** Joins the routes to their handlers and middleware, and answers a wrong method with 405. */
import * as NodeHttpPlatform from "@effect/platform-node/NodeHttpPlatform"
import * as NodeServices from "@effect/platform-node/NodeServices"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as HttpApiBuilder from "effect/http-api/HttpApiBuilder"
import * as Etag from "effect/http/Etag"
import * as HttpRouter from "effect/http/HttpRouter"
import { isHttpServerError } from "effect/http/HttpServerError"
import { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import * as Layer from "effect/Layer"
import { Scope } from "effect/Scope"
import { Api } from "../../../shared/entries/http/Api.ts"
import { ApiError } from "../../../shared/entries/http/ApiError.ts"
import { CurrentSession } from "../../../shared/entries/http/Middleware.ts"
import * as Contract from "../../../shared/entries/http/Operator.ts"
import { pageAt } from "../../../shared/insight/views/Page.ts"
import { host, type Spoor } from "../api/Spoor.ts"
import * as Key from "./access/ApiKey.ts"
import * as OperatorAuth from "./access/OperatorAuth.ts"
import * as Dashboard from "./Dashboard.ts"
import * as Body from "./request/Body.ts"
import { catchErrors, pathOf, refuse } from "./request/Errors.ts"
import * as Actions from "./routes/Actions.ts"
import * as Actors from "./routes/Actors.ts"
import * as Alerts from "./routes/Alerts.ts"
import * as Controls from "./routes/Controls.ts"
import * as Enqueue from "./routes/Enqueue.ts"
import { withTimeouts } from "./routes/Handlers.ts"
import * as Jobs from "./routes/Jobs.ts"
import * as Projects from "./routes/Projects.ts"
import * as Recurring from "./routes/Recurring.ts"
import * as Service from "./routes/Service.ts"
import * as Session from "./routes/Session.ts"
import * as Views from "./routes/Views.ts"
import * as Watch from "./routes/Watch.ts"
import * as Workers from "./routes/Workers.ts"
import type { Settings } from "./Settings.ts"

/** All that the server serves: the public routes, and the dashboard's own. */
export const ServerApi = Api.add(Contract.operator, Contract.session)

export interface Endpoint {
  readonly method: string
  readonly path: string
}

const endpoints = Object.values(ServerApi.groups).flatMap((group) => Object.values<Endpoint>(group.endpoints))

const isUnrouted = (error: unknown) =>
  error instanceof ApiError
    ? error.code === "route_not_found"
    : isHttpServerError(error) && error.reason._tag === "RouteNotFound"

const segmentsOf = (path: string) => path.split("/").filter((segment) => segment !== "")

const matches = (route: Endpoint, given: ReadonlyArray<string>) => {
  const wanted = segmentsOf(route.path)
  return wanted.length === given.length && wanted.every((one, n) => one.startsWith(":") || one === given[n])
}

const methodsAt = (path: string) => {
  const given = segmentsOf(path)
  const methods = new Set(endpoints.filter((route) => matches(route, given)).map(({ method }) => method))
  if (pageAt(path) !== undefined) methods.add("GET")
  if (methods.has("GET")) methods.add("HEAD")
  return [...methods].toSorted()
}

type Route = Effect.Effect<Response.HttpServerResponse, unknown, HttpServerRequest | Scope | Spoor>

/** Answers with 405 where `routed` has found no route, but another method would have. */
const orWrongMethod = (routed: Route): Route =>
  Effect.catchCause(routed, (cause) =>
    HttpServerRequest.use(({ method, url }) => {
      const path = pathOf(url)
      const methods = isUnrouted(Cause.squash(cause)) ? methodsAt(path) : []
      if (methods.length === 0 || methods.includes(method)) return Effect.failCause(cause)
      const allowed = methods.join(", ")
      const refusal = refuse("method_not_allowed", `${path} takes ${allowed}, and not ${method}`)
      return Effect.map(catchErrors(refusal), Response.setHeader("allow", allowed))
    })
  )

const withinProject = {
  ...withTimeouts(Enqueue.handlers),
  ...withTimeouts(Jobs.handlers),
  ...withTimeouts(Watch.handlers),
  ...withTimeouts(Actions.publishedHandlers),
  ...withTimeouts(Recurring.handlers),
  ...withTimeouts(Actors.handlers),
  ...withTimeouts(Controls.overviewHandlers)
}

const project = HttpApiBuilder.group(ServerApi, "project", (routes) => routes.handleAll(withinProject))

const operator = HttpApiBuilder.group(ServerApi, "operator", (routes) =>
  routes.handleAll({
    ...withinProject,
    ...withTimeouts(Actions.handlers),
    ...withTimeouts(Views.handlers),
    ...withTimeouts(Controls.handlers),
    ...withTimeouts(Alerts.handlers),
    ...withTimeouts(Projects.handlers),
    ...withTimeouts(Jobs.dashboardHandlers),
    ...withTimeouts(Actors.dashboardHandlers),
    ...withTimeouts(Recurring.dashboardHandlers),
    session: () => CurrentSession
  })
)

/** A schedule's id is the longest parameter: 700 characters, of up to nine each once they are escaped. */
const config = { maxParamLength: 6300, useSemicolonDelimiter: false }

/** Finds a request's route, and runs it. */
export const make: (settings: Settings) => Effect.Effect<Route, never, Spoor | Scope> = Effect.fnUntraced(
  function* (settings) {
    const own = yield* host
    const { client } = own
    const forWorkers = yield* Workers.make(own, settings)
    const workers = HttpApiBuilder.group(ServerApi, "workers", (routes) => routes.handleAll(forWorkers))
    yield* Dashboard.warnIfBundled
    const auth = OperatorAuth.make(settings)
    const service = HttpApiBuilder.group(ServerApi, "service", (routes) => routes.handleAll(Service.handlers(auth)))
    const watch = HttpApiBuilder.group(ServerApi, "watch", (routes) => routes.handleAll(Watch.make(settings.watchers)))
    const routes = Layer.mergeAll(HttpApiBuilder.layer(ServerApi), Dashboard.layer(auth)).pipe(
      Layer.provide([service, watch, workers, project, operator, Session.layer(auth, settings)]),
      Layer.provide([
        Key.layer(client.store),
        OperatorAuth.layer(auth, client.project, settings),
        Body.layer({ ...client.limits, requestBytes: settings.requestBytes }),
        NodeHttpPlatform.layer,
        Etag.layerWeak,
        NodeServices.layer
      ])
    )
    // Routes capture the context that builds them, so leave out the host's, which has its own router and other mounts.
    const bare = Context.add(Context.make(Scope, yield* Scope), HttpRouter.RouterConfig, config)
    return orWrongMethod(yield* Effect.setContext(HttpRouter.toHttpEffect(routes), bare))
  }
)
