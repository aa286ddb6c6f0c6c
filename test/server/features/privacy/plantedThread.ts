import type { ThreadContext } from "../../../../server/entries/promise/index.ts"

export default function render(payload: string, job: ThreadContext): string {
  job.progress(0.5, { page: "hush-thread-progress" })
  if (payload.endsWith("bad")) throw new Error(`Could not render ${payload}`)
  return "hush-thread-result"
}
