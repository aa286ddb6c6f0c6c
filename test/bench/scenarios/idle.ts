import { setTimeout } from "node:timers/promises"
import { startRelay } from "../Relay.ts"
import type { Trial } from "../Scenario.ts"

/** Until the polling has backed off. */
const SETTLE = 5000

/** Counts on the wire what a worker with default settings sends once it has run out of jobs. */
export const idle =
  ({ seconds }: { readonly seconds: number }): Trial =>
  async ({ open, restartProfile, scale, url }) => {
    const relay = await startRelay(url)
    const system = await open({ url: relay.url })
    await system.work({ inFlight: 10, handle: () => {} })
    await system.enqueue({ n: 0 })
    await setTimeout(SETTLE)
    await restartProfile()
    const before = await relay.statements()
    await setTimeout(seconds * 1000 * scale)
    const rate = ((await relay.statements()) - before) / (seconds * scale)
    await system.close()
    return { "statements/s": rate }
  }
