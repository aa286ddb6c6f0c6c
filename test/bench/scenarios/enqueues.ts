import type { Trial } from "../Scenario.ts"

const WARM_UP = 1000

/** Callers that each enqueue one job, wait until it is stored, and enqueue the next. */
export const enqueues =
  ({ callers, seconds }: { readonly callers: number; readonly seconds: number }): Trial =>
  async ({ open, scale }) => {
    const system = await open()
    const rateFor = async (millis: number) => {
      const began = performance.now()
      let stored = 0
      const call = async () => {
        for (; performance.now() - began < millis; stored++) await system.enqueue({ n: stored })
      }
      await Promise.all(Array.from({ length: callers }, call))
      return (stored / (performance.now() - began)) * 1000
    }
    await rateFor(WARM_UP)
    const rate = await rateFor(seconds * 1000 * scale)
    await system.close()
    return { "enqueues/s": rate }
  }
