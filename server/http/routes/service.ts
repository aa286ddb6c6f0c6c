/** The handlers of the routes about the server itself. */
import * as Effect from "effect/Effect"
import * as Response from "effect/http/HttpServerResponse"
import { type endpoints, PROMETHEUS } from "../../../shared/http/service.ts"
import * as JobTypes from "../../api/JobTypes.ts"
import { withClient } from "../../api/Spoor.ts"
import { scrape } from "../../telemetry/scrape.ts"
import type { Door } from "../access/Door.ts"
import { answer } from "../answer.ts"
import { settle } from "../errors.ts"
import { document } from "../reference/document.ts"
import { page } from "../reference/page.ts"
import type { Handlers } from "./Handlers.ts"

const ok = { status: "ok" } as const

/** Made when it is first asked for, so that no server starts later for it. */
const once = <A>(make: () => A) => Effect.runSync(Effect.cached(Effect.sync(make)))

const openapi = once(() => Response.jsonUnsafe(document()))
const docs = once(() => page(document()))

export const handlers = (door: Door): Handlers<typeof endpoints> => ({
  live: () => Effect.succeed(ok),
  // A read of a small table of Spoor's own, so that a missing schema also counts.
  ready: () => Effect.as(answer(JobTypes.list, "2 seconds"), ok),
  metrics: ({ request }) =>
    door.identify(request, "metrics").pipe(
      Effect.andThen(withClient(({ store }) => scrape(store))),
      Effect.map((text) => Response.text(text, { contentType: PROMETHEUS })),
      settle
    ),
  openapi: () => openapi,
  docs: () => docs
})
