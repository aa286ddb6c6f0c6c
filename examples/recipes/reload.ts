import { Job, Spoor, type Worker } from "spoor/promise"
import { z } from "zod"

// #region connection
const kept = globalThis as { spoor?: Promise<Spoor>; worker?: Promise<Worker> }

export const spoor = await (kept.spoor ??= Spoor.connect({ ambient: false }))
// #endregion

// #region worker
export const Greet = Job.make("Greet", { payload: z.string(), success: z.string() })

const greeting = Greet.handle((name) => `Hello, ${name}`)

const replace = async (previous: Promise<Worker> | undefined) => {
  // A worker that failed to start has nothing to close.
  await previous?.then((worker) => worker.close(), console.error)
  return spoor.work([greeting], { shutdownGrace: "2 seconds" })
}

await (kept.worker = replace(kept.worker))
// #endregion
