import { Effect } from "effect"
import * as HttpApiClient from "effect/http-api/HttpApiClient"
import * as FetchHttpClient from "effect/http/FetchHttpClient"
import { OperatorApi } from "../../../../shared/entries/http/Operator.ts"
import { serve } from "../../entries/http/server.ts"

/** A server, and the client of its operator's routes. */
export const operator = Effect.gen(function* () {
  const { url } = yield* serve()
  const client = yield* Effect.provide(HttpApiClient.make(OperatorApi, { baseUrl: url }), FetchHttpClient.layer)
  return client.operator
})

export const exact = (value: number) => ({ value, precision: "exact" })
