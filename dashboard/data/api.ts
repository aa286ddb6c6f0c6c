/** The dashboard's client, made from the contract that the server implements. */
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as HttpApiClient from "effect/http-api/HttpApiClient"
import * as FetchHttpClient from "effect/http/FetchHttpClient"
import * as HttpClient from "effect/http/HttpClient"
import { isHttpClientError } from "effect/http/HttpClientError"
import * as HttpClientRequest from "effect/http/HttpClientRequest"
import type { Result } from "effect/Result"
import * as Schema from "effect/Schema"
import { untrack } from "svelte"
import { ApiError, type Code } from "../../shared/entries/http/ApiError.ts"
import { OperatorApi } from "../../shared/entries/http/Operator.ts"
import * as Input from "../../shared/Input.ts"
import { route } from "../navigation/route.svelte.ts"

const inProject = (asked: HttpClientRequest.HttpClientRequest) => {
  const project = untrack(() => route.project)
  return project === undefined ? asked : HttpClientRequest.setUrlParam(asked, "project", project)
}

/** A reply that does not fit the contract. Any other schema error comes from the reader's input. */
class Unreadable extends Data.TaggedError("Unreadable")<{ readonly message: string }> {}

const client: HttpApiClient.ForApi<typeof OperatorApi> = HttpApiClient.make(OperatorApi, {
  baseUrl: document.baseURI,
  transformResponse: Effect.mapError((error) =>
    Schema.isSchemaError(error) ? new Unreadable({ message: error.message }) : error
  ),
  transformClient: HttpClient.mapRequest(inProject)
}).pipe(Effect.provide(FetchHttpClient.layer), Effect.runSync)

/** The operator's routes, for the project in the address. */
export const api: (typeof client)["operator"] = client.operator

/** Signing in and out. */
export const sessionApi: (typeof client)["session"] = client.session

/** Why a request failed, in words for the reader. */
export interface Problem {
  readonly code: Code | "unreachable" | "unreadable"
  readonly message: string
  readonly requestId?: string
}

const UNREACHABLE: Problem = { code: "unreachable", message: "The server cannot be reached" }

/** A reply outside the contract comes from a proxy, or from the application that mounts the dashboard. */
const fromProxy = (status: number): Problem => {
  if (status === 401) return { code: "unauthorized", message: "Sign in again" }
  if (status >= 502) return UNREACHABLE
  return {
    code: "unreadable",
    message: `A proxy or the application around the dashboard answered with status ${status}`
  }
}

const problemOf = (error: unknown): Problem => {
  if (error instanceof ApiError) return error
  if (isHttpClientError(error) && error.response) return fromProxy(error.response.status)
  if (error instanceof Unreadable) {
    return { code: "unreadable", message: `The page and the server disagree; try reloading. ${error.message}` }
  }
  return Schema.isSchemaError(error)
    ? { code: "invalid_request", message: Input.invalid("", error.issue).message.replaceAll(/(?<=^|; )\./g, "") }
    : UNREACHABLE
}

/** Runs calls of `api`. The server gives up after 10 seconds, so a longer silence means a broken connection. */
export const request = <A, E>(calls: Effect.Effect<A, E>): Effect.Effect<A, Problem> =>
  calls.pipe(
    Effect.catchDefect((defect) => Effect.fail(new Unreadable({ message: String(defect) }))),
    Effect.timeout("15 seconds"),
    Effect.mapError(problemOf),
    Effect.withTracerEnabled(false)
  )

/** Whether a problem is an outage between the page and the data, which will pass without the reader's help. */
export const isOutage = ({ code }: Problem): boolean => code === "unreachable" || code === "unavailable"

/** Whether a problem is a refusal and not a fault: the thing is gone, or the reader may not ask for it. */
export const isRefusal = ({ code }: Problem): boolean =>
  code === "unauthorized" || code === "invalid_request" || (code.endsWith("_not_found") && code !== "route_not_found")

/** Sends a change, and gives how it went. */
export const attempt = <A, E>(calls: Effect.Effect<A, E>): Promise<Result<A, Problem>> =>
  Effect.runPromise(Effect.result(request(calls)))
