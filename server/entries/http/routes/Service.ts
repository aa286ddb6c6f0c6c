/** The handlers of the routes about the server itself. */
import * as Effect from "effect/Effect"
import * as Response from "effect/http/HttpServerResponse"
import { type endpoints, PROMETHEUS } from "../../../../shared/entries/http/Service.ts"
import { scrape } from "../../../engine/telemetry/Meters.ts"
import * as JobTypes from "../../api/JobTypes.ts"
import { withClient } from "../../api/Spoor.ts"
import type { OperatorAuth } from "../access/OperatorAuth.ts"
import { document } from "../reference/Document.ts"
import { page } from "../reference/Page.ts"
import { catchErrors } from "../request/Errors.ts"
import { withRequestTimeout } from "../request/Timeout.ts"
import type { Handlers } from "./Handlers.ts"

const ok = { status: "ok" } as const

/** Computes a value on first use, to keep startup fast. */
const lazily = <A>(make: () => A) => Effect.runSync(Effect.cached(Effect.sync(make)))

const openapi = lazily(() => Response.jsonUnsafe(document()))
const docs = lazily(() => page(document()))

export const handlers = (auth: OperatorAuth): Handlers<typeof endpoints, never> => ({
  checkLive: () => Effect.succeed(ok),
  // Read one of Spoor's tables, so that a missing schema also fails the check.
  checkReady: () => catchErrors(Effect.as(withRequestTimeout(JobTypes.list(), 2000), Response.jsonUnsafe(ok))),
  scrapeMetrics: ({ request }) =>
    auth.identify(request, "metrics").pipe(
      Effect.andThen(withClient(({ store }) => scrape(store))),
      Effect.map((text) => Response.text(text, { contentType: PROMETHEUS })),
      catchErrors
    ),
  getOpenApi: () => openapi,
  getReference: () => docs
})
