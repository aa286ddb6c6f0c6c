/** The handler that runs in a thread. It blocks that thread as a computation would, but without using a core. */
import type { HandlerRecord, Payload } from "../History.ts"
import { record } from "./records.ts"

export default function obey({ fails = 0, takes = 0 }: Payload, job: { id: string; run: number; attempt: number }) {
  record(job, "began")
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, takes)
  const ending: HandlerRecord["what"] = job.attempt <= fails ? "failed" : "returned"
  record(job, ending)
  if (ending === "failed") throw new Error("as ordered")
  return job.run
}
