import { Effect } from "effect"
import { scrape } from "../../../../server/engine/telemetry/Meters.ts"
import { store } from "../../../support/spoor.ts"

/** The samples in Prometheus's text format, by series, as `name{label="value"}`. */
export const samplesOf = (text: string): Record<string, number> =>
  Object.fromEntries(
    [...text.matchAll(/^([^#\n].*) (\S+)$/gm)].map(([, series = "", value]) => [series, Number(value)] as const)
  )

/** What this application would answer at `/metrics`. */
export const scraped = Effect.map(Effect.flatMap(store, scrape), samplesOf)
