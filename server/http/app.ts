/** The API and the dashboard as one function from request to reply, with what all replies have in common. */
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import * as SecureRandom from "effect/crypto/SecureRandom"
import * as Effect from "effect/Effect"
import * as HttpApiBuilder from "effect/http-api/HttpApiBuilder"
import * as HttpRouter from "effect/http/HttpRouter"
import { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import * as Layer from "effect/Layer"
import type { Scope } from "effect/Scope"
import { Api } from "../../shared/http/Api.ts"
import { envelope } from "../../shared/http/ApiError.ts"
import * as JobTypes from "../api/JobTypes.ts"
import type { Spoor } from "../api/Spoor.ts"
import * as Dashboard from "./dashboard.ts"
import { answer, refuseFor, RequestId } from "./errors.ts"
import type { Guard } from "./guards.ts"
import * as JobRoutes from "./jobs.ts"

const ok = { status: "ok" } as const

const health = HttpApiBuilder.group(Api, "health", (routes) =>
  routes.handleAll({
    live: () => Effect.succeed(ok),
    // A read of a small table of Spoor's own, so that a missing schema also counts.
    ready: () => Effect.as(answer(JobTypes.list, "2 seconds"), ok)
  })
)

const operator = HttpApiBuilder.group(Api, "operator", (routes) => routes.handleAll(JobRoutes.handlers))

const routes = Layer.merge(HttpApiBuilder.layer(Api), Dashboard.layer).pipe(
  Layer.provide([health, operator]),
  Layer.provide(NodeHttpServer.layerHttpServices)
)

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'self'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  // No text can become markup in the page, except the templates that Svelte compiled.
  "require-trusted-types-for 'script'",
  "trusted-types svelte-trusted-html"
].join("; ")

const finish = (response: Response.HttpServerResponse, requestId: string) =>
  Response.setHeaders(response, {
    "x-request-id": requestId,
    "cache-control": response.headers["cache-control"] ?? "no-store",
    "content-security-policy": policy,
    "cross-origin-resource-policy": "same-origin",
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff"
  })

/** Answers a request. Every failure has become a reply. */
export type App = Effect.Effect<Response.HttpServerResponse, never, HttpServerRequest | Scope | Spoor>

/** The application, behind a guard that sees each request first. */
export const make = (guard: Guard): Effect.Effect<App, never, Scope> =>
  Effect.map(HttpRouter.toHttpEffect(routes), (route) => {
    const reply = HttpServerRequest.use(guard).pipe(
      Effect.andThen(route),
      Effect.catchCause(refuseFor),
      Effect.catch((error) => Effect.succeed(Response.jsonUnsafe(envelope(error), { status: error.status })))
    )
    return Effect.suspend(() => {
      const id = SecureRandom.ulidUnsafe()
      return Effect.map(Effect.provideService(reply, RequestId, id), (response) => finish(response, id))
    })
  })
