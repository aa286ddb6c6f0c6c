import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
import * as Record from "effect/Record"
import type { ApiError } from "../../../shared/http/ApiError.ts"
import { TimeLimit } from "../../../shared/http/middleware.ts"
import type { Spoor } from "../../api/Spoor.ts"
import { withTimeout } from "../request/timeout.ts"

type Endpoints = ReadonlyArray<HttpApiEndpoint.Constraint>

/** A handler for each of some endpoints. It sees only its request's data, so that it fits under any prefix. */
export type Handlers<Some extends Endpoints, Error = unknown> = {
  readonly [E in Some[number] as E["identifier"]]: (
    request: Omit<HttpApiEndpoint.Request<E>, "endpoint" | "group">
  ) => Effect.Effect<HttpApiEndpoint.Success<E>["Type"] | HttpServerResponse, Error, Spoor>
}

interface Request {
  readonly endpoint: { readonly annotations: Context.Context<never> }
}

/** The same handlers, each within its route's `TimeLimit` and with any failure as an error of the API. */
export const withTimeouts = <Some extends Endpoints>(handlers: Handlers<Some>): Handlers<Some, ApiError> =>
  Record.map(
    handlers as unknown as Record<string, (request: Request) => Effect.Effect<unknown, unknown, Spoor>>,
    (handler) => (request: Request) =>
      withTimeout(
        Effect.suspend(() => handler(request)),
        Context.get(request.endpoint.annotations, TimeLimit)
      )
  ) as never
