/** Lets a project's key act on that project. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { ApiKey } from "../../../shared/http/middleware.ts"
import type { Client } from "../../jobs/Client.ts"
import { refuse, settle } from "../errors.ts"

const Tab = Context.Reference("spoor/http/Tab", { defaultValue: () => ({ isWaived: false }) })

/** Gives back the allowance that this request used. */
export const waive: Effect.Effect<void> = Tab.use((tab) => Effect.sync(() => void (tab.isWaived = true)))

const stranger = refuse("unauthorized", "Send a valid API key, as a bearer token or in X-Api-Key")

/** No key can be made yet, so none is valid. */
export const layer = (_client: Client): Layer.Layer<ApiKey> =>
  Layer.succeed(ApiKey, { bearer: () => settle(stranger), apiKey: () => settle(stranger) })
