import type { ThreadContext } from "spoor/promise"

export default function render(_: unknown, job: ThreadContext) {
  for (let frame = 0; frame < 3; frame++) job.progress(0.5, { step: "draw", frame })
  job.progress(0.5, { step: "upload" })
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
}
