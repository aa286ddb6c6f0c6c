import { ProjectUsage } from "../../../../../shared/features/projects/Info.ts"
import * as Projects from "../../../api/Projects.ts"
import type { Action } from "../../runtime/Action.ts"
import { asJson } from "../../runtime/json.ts"
import * as Output from "../../runtime/Output.ts"
import * as Target from "../../runtime/Target.ts"

interface Level {
  readonly used: number | null
  readonly limit: number | null
  readonly resetAt?: Date | null
}

const row = (name: string, { limit, resetAt = null, used }: Level) => [
  name,
  used?.toLocaleString("en-US") ?? "-",
  limit?.toLocaleString("en-US") ?? "none",
  Output.time(resetAt)
]

const table = ({ runsPerMonth: runs, ...all }: ProjectUsage) =>
  Output.table([
    [`PLAN ${all.plan}`, "USED", "LIMIT", "RESETS"],
    row("requests_per_hour", all.requestsPerHour),
    ...all.requestsPerMinute.map((window) => row(`requests_per_minute of ${window.keyId}`, window)),
    row("jobs_per_day", all.jobsPerDay),
    row("runs_per_month", runs),
    ...(runs.overage > 0 ? [row("of which overage", { ...runs, used: runs.overage, limit: null })] : []),
    row("concurrency", all.concurrency),
    row("schedules", all.schedules),
    row("keys", all.keys),
    ...all.meters.map((meter) => row(`meters.${meter.name}`, meter))
  ])

/** `spoor projects usage`. */
export const usage: Action<{ readonly name: string; readonly month: string | undefined; readonly json: boolean }> =
  Target.action(function* ({ json, month, name }) {
    const found = yield* Projects.usage(name, { month })
    yield* Output.print(json ? asJson(ProjectUsage, found) : table(found))
  })
