import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
/** What the handlers of all routes share: paging, their type, and their time limit. */
import * as Predicate from "effect/Predicate"
import * as Struct from "effect/Struct"
import type { ApiError } from "../../../../shared/entries/http/ApiError.ts"
import { TimeLimit } from "../../../../shared/entries/http/Middleware.ts"
import type { Page } from "../../../../shared/entries/http/Wire.ts"
import { refuseMasks } from "../../../engine/jobs/Masking.ts"
import type { Spoor } from "../../api/Spoor.ts"
import { withRequestTimeout } from "../request/Timeout.ts"

/** The default for a job's events and log lines, which are mostly wanted whole. */
export const LARGEST_PAGE = 1000

/** A list that is short enough to be sent whole. */
export const onePage = <A>(data: ReadonlyArray<A>): Page<A> => ({ data, nextCursor: null })

/** A page of `limit` items. Read `limit + 1` of them, so that the extra one shows whether there is a next page. */
export const pageOf = <A>(items: ReadonlyArray<A>, limit: number, cursorAfter: (item: A) => string): Page<A> => {
  const last = items.length > limit ? items[limit - 1] : undefined
  return { data: items.slice(0, limit), nextCursor: last === undefined ? null : cursorAfter(last) }
}

/** A page of a complete list that is sorted by name. Without a `limit`, it has everything after the cursor. */
export const pageByName = <A extends { readonly name: string }>(
  items: ReadonlyArray<A>,
  { cursor = "", limit = Infinity }: { readonly cursor?: string | undefined; readonly limit?: number | undefined }
): Page<A> =>
  pageOf(
    items.filter(({ name }) => name > cursor),
    limit,
    ({ name }) => name
  )

type Endpoints = ReadonlyArray<HttpApiEndpoint.Constraint>

/** A handler for each endpoint. Handlers see only the request's data, so they can be mounted under any prefix. */
export type Handlers<Some extends Endpoints, Error = unknown> = {
  readonly [E in Some[number] as E["identifier"]]: (
    request: Omit<HttpApiEndpoint.Request<E>, "endpoint" | "group">
  ) => Effect.Effect<HttpApiEndpoint.Success<E>["Type"] | HttpServerResponse, Error, Spoor>
}

interface Routed {
  readonly endpoint: { readonly annotations: Context.Context<never> }
}

type Limited<Request, A> = (request: Request & Routed) => Effect.Effect<A, ApiError, Spoor>

interface WithTimeout extends Struct.Lambda {
  <Request, A>(handler: (request: Request) => Effect.Effect<A, unknown, Spoor>): Limited<Request, A>
  readonly "~lambda.out": this["~lambda.in"] extends (request: infer Request) => Effect.Effect<infer A, unknown, Spoor>
    ? Limited<Request, A>
    : never
}

const limited = Struct.lambda<WithTimeout>(
  (handler) => (request) =>
    withRequestTimeout(
      Effect.flatMap(refuseMasks("body", Predicate.hasProperty(request, "payload") && request.payload), () =>
        handler(request)
      ),
      Context.get(request.endpoint.annotations, TimeLimit)
    )
)

/** The same handlers, each within its route's `TimeLimit` and with any failure as an error of the API. None takes a mask from an operator. */
export const withTimeouts = <Some extends object>(
  handlers: Some
): { [Name in keyof Some]: Struct.Apply<WithTimeout, Some[Name]> } => Struct.map(handlers, limited)
