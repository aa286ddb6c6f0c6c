import type * as Effect from "effect/Effect"
import type * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
import type { Spoor } from "../../api/Spoor.ts"

/** A handler for each of some endpoints. It sees only its request's data, so that it fits under any prefix. */
export type Handlers<Endpoints extends ReadonlyArray<HttpApiEndpoint.Constraint>> = {
  readonly [E in Endpoints[number] as E["identifier"]]: (
    request: Omit<HttpApiEndpoint.Request<E>, "endpoint" | "group">
  ) => Effect.Effect<HttpApiEndpoint.Success<E>["Type"] | HttpServerResponse, HttpApiEndpoint.Error<E>["Type"], Spoor>
}
