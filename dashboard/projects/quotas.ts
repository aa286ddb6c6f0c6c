/** A project's use of each thing that a plan can limit. */
import type { KeyInfo, ProjectUsage } from "../../shared/features/projects/Info.ts"
import { having, measures } from "../list/figures.ts"
import { between } from "../list/filters.ts"
import { toJobs, toSchedules } from "../navigation/links.ts"

const names: Readonly<Record<string, string>> = {
  jobsPerDay: "Jobs today",
  runsPerMonth: "Runs this month",
  concurrency: "Running at once",
  schedules: "Schedules",
  keys: "API keys",
  requestsPerHour: "Requests in the last hour",
  requestsPerMinute: "Requests in the last minute"
}

/** What to call a field of the usage, or `meters.` and the name of a meter. */
export const quotaName = (name: string): string => names[name] ?? name.replace(/^meters\.(.*)$/s, "Meter “$1”")

export interface Quota {
  /** The limit that it counts against, as `limits.ts` names it. */
  readonly name: string
  readonly label: string
  /** `null` if there is no limit, in which case nothing is counted. */
  readonly used: number | null
  readonly limit: number | null
  readonly resetAt?: Date | null
  readonly overage?: number
  readonly href?: string
}

const DAY = 86_400_000

export const quotasOf = (usage: ProjectUsage, keys: ReadonlyArray<KeyInfo>): ReadonlyArray<Quota> => {
  const named = (name: "jobsPerDay" | "runsPerMonth" | "concurrency" | "schedules" | "keys" | "requestsPerHour") => ({
    ...usage[name],
    name,
    label: quotaName(name)
  })
  const { resetAt } = usage.jobsPerDay
  return [
    { ...named("jobsPerDay"), href: toJobs({ within: resetAt ? between(new Date(+resetAt - DAY)) : "24h" }) },
    { ...named("runsPerMonth"), href: toJobs(having(measures.starts, between(new Date(usage.month)))) },
    { ...named("concurrency"), href: toJobs({ state: "processing" }) },
    { ...named("schedules"), href: toSchedules() },
    named("keys"),
    named("requestsPerHour"),
    ...usage.requestsPerMinute.map(({ keyId, ...level }) => {
      const key = keys.find(({ id }) => id === keyId)
      return {
        ...level,
        name: "requestsPerMinute",
        label: `${quotaName("requestsPerMinute")}, by ${key?.name ?? key?.hint ?? keyId}`
      }
    }),
    ...usage.meters.map(({ name, ...level }) => ({
      ...level,
      name: `meters.${name}`,
      label: quotaName(`meters.${name}`)
    }))
  ]
}
