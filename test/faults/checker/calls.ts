/** Checks the calls of `handleMany`, which are the jobs whose `Started` events name them. */
import type { History } from "../History.ts"
import { endsRun, type Jobs, type Violations } from "./Job.ts"

/** No outcome is stored before a call has ended, except a cancel's. So a call counts until the first of its runs ends. */
export function* calls({ log, setup }: History, jobs: Jobs): Violations {
  for (const [type, { atOnce, key, size }] of Object.entries(setup.calls ?? {})) {
    const keys = new Map<string, Array<string | undefined>>()
    const callOf = new Map<string, string>()
    const running = new Set<string>()
    let most = 0
    for (const event of log) {
      const [job, { call }] = [jobs.get(event.job), event.data]
      if (job?.type !== type) continue
      if (endsRun(event)) running.delete(callOf.get(job.id) ?? "")
      if (event.tag !== "Started") continue
      if (call === undefined) yield `${job.id} started outside a call`
      else {
        callOf.set(job.id, call)
        keys.set(call, [...(keys.get(call) ?? []), job.payload[key]])
        most = Math.max(most, running.add(call).size)
      }
    }
    if (most > atOnce) yield `${type} allows ${atOnce} calls at once, and had ${most}`
    for (const [call, own] of keys) {
      if (own.length > size) yield `call ${call} had ${own.length} jobs`
      if (new Set(own).size > 1) yield `call ${call} mixed keys`
    }
  }
}
