import type { Scenario } from "../Scenario.ts"
import { drain } from "./drain.ts"

export const scenarios: Record<string, Scenario> = {
  plain: {
    title: "100,000 empty jobs, enqueue plus drain, 500 in flight",
    systems: ["spoor", "graphile-worker", "pg-boss"],
    run: drain({ jobs: 100_000, inFlight: 500 })
  }
}
