import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
/** What the handlers of all routes share: paging, their type, their time limit, and calls that are sent again. */
import * as Predicate from "effect/Predicate"
import type { SqlError } from "effect/sql/SqlError"
import * as Struct from "effect/Struct"
import type { ApiError } from "../../../../shared/entries/http/ApiError.ts"
import { TimeLimit } from "../../../../shared/entries/http/Middleware.ts"
import { CALL_ID } from "../../../../shared/entries/http/Request.ts"
import type { Page } from "../../../../shared/entries/http/Wire.ts"
import { refuseMasks } from "../../../engine/jobs/Masking.ts"
import { once } from "../../../storage/database/Receipts.ts"
import { type Spoor, withClient } from "../../api/Spoor.ts"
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

/** The reply of a route that may have changed something. */
export const asChange = <E>(change: Effect.Effect<boolean, E, Spoor>): Effect.Effect<{ changed: boolean }, E, Spoor> =>
  Effect.map(change, (changed) => ({ changed }))

/** Rolls back the receipt of a command that changed nothing, so that the call can be tried again. */
const UNCHANGED = Symbol()

/** Runs a command until it has taken effect once for its `X-Call-Id`, and gives whether it has, now or on an earlier try. */
export const oncePerCall = <E>(
  { headers, method, url }: HttpServerRequest,
  command: Effect.Effect<boolean, E, Spoor>
): Effect.Effect<boolean, E | SqlError, Spoor> => {
  const callId = headers[CALL_ID]
  if (!callId) return command
  const change = Effect.tap(command, (isDone) => (isDone ? Effect.void : Effect.fail(UNCHANGED)))
  return Effect.catch(
    withClient(({ store }, project) => once(store, ["call", project, method, url, callId], change)),
    (error) => (error === UNCHANGED ? Effect.succeed(false) : Effect.fail(error))
  )
}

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
