import type { Scenario } from "../Scenario.ts"
import { drain } from "./drain.ts"

const IN_FLIGHT = 500

/** Drains plain jobs, a batch of as many, and a batch of a tenth, in one process. The first drain only warms it up. */
export const batch =
  (options: { readonly jobs: number }): Scenario["run"] =>
  async (bench) => {
    const rate = async (jobs: number, batched: boolean) => {
      await bench.database.query("drop schema if exists spoor cascade")
      await bench.database.query("checkpoint")
      return (await drain({ jobs, batched, inFlight: IN_FLIGHT })(bench))["drain/s"] ?? NaN
    }
    await rate(options.jobs / 10, true)
    const [plain, small, large] = [
      await rate(options.jobs, false),
      await rate(options.jobs / 10, true),
      await rate(options.jobs, true)
    ]
    return {
      "batch / plain": large / plain,
      "plain/s": plain,
      "batch/s": large,
      "tenth/s": small,
      "time of batch / tenth": (10 * small) / large
    }
  }
