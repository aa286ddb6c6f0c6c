/** The public HTTP client: its options, and the service that joins its transport, routes and calls. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as FetchHttpClient from "effect/http/FetchHttpClient"
import { HttpClient } from "effect/http/HttpClient"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import * as Backoff from "../../../../shared/engine/jobs/Backoff.ts"
import type { InvalidInput } from "../../../../shared/Errors.ts"
import * as Input from "../../../../shared/Input.ts"
import * as Variables from "../../../storage/database/Variables.ts"
import type { Optional } from "../../api/Optional.ts"
import type { Policy } from "../../api/Retry.ts"
import * as Actors from "./Actors.ts"
import * as Calls from "./Calls.ts"
import * as Routes from "./Routes.ts"
import * as Transport from "./Transport.ts"
import * as Watch from "./Watch.ts"

/** The options of `SpoorClient.layer`. */
export type SpoorClientOptions = Optional<{
  /** Where the server is, with any prefix that it is mounted at, and without `/v1`. Default: `SPOOR_URL`. */
  url: string
  /** Default: `SPOOR_API_KEY`. */
  key: string | Redacted.Redacted
  /** How often a request is sent again after a 408, a 429, a 5xx or a network error. Default 4. */
  retries: number
  /** The waits between those tries, on top of any `Retry-After`. Default: 200 ms, doubling to 5 seconds. */
  backoff: Policy
  /** A reply that asks for a longer wait than this is a failure at once. Default 1 minute. */
  maxRetryAfter: Duration.Input
  /** The time for one try. Default 30 seconds. */
  timeout: Duration.Input
}>

const optional = Schema.optional

const Tuning = Schema.Struct({
  retries: optional(Input.int(0)),
  backoff: optional(Backoff.Given),
  maxRetryAfter: optional(Input.Delay),
  timeout: optional(Input.Period)
})

const Url = Schema.String.check(
  Schema.makeFilter((url) => /^https?:\/\/[^/?#@]+(\/[^?#]*)?$/i.test(url) && URL.canParse(url), {
    message: "Expected a URL such as https://jobs.example.com, here or in SPOOR_URL"
  })
)

const Key = Schema.String.check(
  Schema.isPattern(/^[!-~]+$/, { message: "Expected an API key, here or in SPOOR_API_KEY" })
)

/** A value that was read from a file often ends in a newline. */
const setting = Effect.fnUntraced(function* (schema: Schema.String, name: string, variable: string, given: unknown) {
  const value = given ?? (yield* Variables.read(variable)) ?? ""
  const text = String(Input.unredacted<unknown>(value)).trim()
  return yield* Input.decode(schema, `SpoorClient.layer.${name}`, text)
})

/** The key under which the service keeps the routes for workers. */
export const forWorkers: unique symbol = Symbol("spoor/http/client/forWorkers")

const make = Effect.fnUntraced(function* ({ key, url, ...given }: SpoorClientOptions) {
  const tuning = yield* Input.decode(Tuning, "SpoorClient.layer", given)
  const baseUrl = (yield* setting(Url, "url", "SPOOR_URL", url)).replace(/\/+$/, "")
  const secret = Redacted.make(yield* setting(Key, "key", "SPOOR_API_KEY", key))
  const base =
    Context.getOrUndefined(yield* Effect.context(), HttpClient) ??
    (yield* Effect.provide(HttpClient, FetchHttpClient.layer))
  const timeout = tuning.timeout ?? 30_000
  const transport = Transport.make(base, secret, {
    retries: tuning.retries ?? 4,
    backoff: tuning.backoff ?? { ...Backoff.standard, base: 200, max: 5000 },
    maxRetryAfter: tuning.maxRetryAfter ?? 60_000,
    timeout
  })
  const routes = yield* Routes.make("project", transport, baseUrl)
  const watch = Watch.make(routes, base, baseUrl)
  return {
    ...Calls.make(routes),
    actors: Actors.make(routes, timeout),
    watch,
    routes,
    [forWorkers]: yield* Routes.make("workers", transport, baseUrl)
  }
})

interface Service extends Calls.Calls {
  /**
   * The state and progress of a job or a batch: the present ones, then each change, ending with the final one. Once it
   * has begun, it waits out an outage. It fails with `NotFound` if the job is deleted.
   */
  readonly watch: Watch.Watch
  /** Sending to, reading and deleting actors, by name. */
  readonly actors: Actors.ActorCalls
  /** Every route of the API, with the same retries and errors. */
  readonly routes: Routes.Routes<"project">
  /** @internal */
  readonly [forWorkers]: Routes.Routes<"workers">
}

/** A client of a Spoor server, for one project. It retries failed requests, and a retry never makes a job twice. */
export class SpoorClient extends Context.Service<SpoorClient, Service>()("spoor/http/SpoorClient") {
  /** It uses the application's `HttpClient` if it is given one, and otherwise `fetch`. */
  static readonly layer = (options: SpoorClientOptions = {}): Layer.Layer<SpoorClient, InvalidInput> =>
    Layer.effect(SpoorClient, make(options))
}
