/** `spoor projects`. */
import * as Effect from "effect/Effect"
import { ProjectInfo, ProjectUsage } from "../../../../shared/features/projects/Info.ts"
import type { Environment } from "../../../../shared/features/projects/Project.ts"
import * as Projects from "../../api/Projects.ts"
import { Misuse } from "../runtime/Failure.ts"
import { asJson, listAsJson } from "../runtime/Json.ts"
import * as Output from "../runtime/Output.ts"
import * as Target from "../runtime/Target.ts"
import * as Plans from "./Plans.ts"

interface Settings {
  readonly name: string
  readonly plan: string | undefined
  readonly limits: ReadonlyArray<readonly [name: string, value: unknown]>
  readonly json: boolean
}

const row = ({ createdAt, environment, name, overrides, plan }: ProjectInfo) => {
  const overridden = [...Plans.writeLimits(overrides)].map((limit) => limit.join("="))
  return [name, environment, plan, overridden.join() || "-", Output.time(createdAt)]
}

const table = (projects: ReadonlyArray<ProjectInfo>) =>
  Output.table([["NAME", "ENVIRONMENT", "PLAN", "OVERRIDES", "CREATED"], ...projects.map(row)])

const report = (project: ProjectInfo, json: boolean) =>
  Output.print(json ? asJson(ProjectInfo, project) : table([project]))

export const create: Target.Action<Settings & { readonly environment: Environment | undefined }> = Effect.fnUntraced(
  function* ({ json, limits, name, ...options }, target) {
    yield* Projects.create(name, { ...options, limits: yield* Plans.readLimits(limits) }).pipe(
      Effect.flatMap((project) => report(project, json)),
      Target.provide(target)
    )
  }
)

export const update: Target.Action<Settings & { readonly restore: ReadonlyArray<string> | undefined }> =
  Effect.fnUntraced(function* ({ json, limits, name, plan, restore: names = [] }, target) {
    if (plan === undefined && limits.length + names.length === 0) {
      return yield* new Misuse({ message: "Give --plan, --limit or --restore" })
    }
    const restore = yield* Effect.forEach(names, (given) => Plans.readName("--restore", given))
    return yield* Projects.update(name, { plan, restore, limits: yield* Plans.readLimits(limits) }).pipe(
      Effect.flatMap((project) => report(project, json)),
      Target.provide(target)
    )
  })

export const list: Target.Action<{ readonly json: boolean }> = Target.query(function* ({ json }) {
  const projects = yield* Projects.list()
  yield* Output.print(json ? listAsJson(ProjectInfo, projects) : table(projects))
})

interface Level {
  readonly used: number | null
  readonly limit: number | null
  readonly resetAt?: Date | null
}

const usageRow = (name: string, { limit, resetAt = null, used }: Level) => [
  name,
  used?.toLocaleString("en-US") ?? "-",
  limit?.toLocaleString("en-US") ?? "none",
  Output.time(resetAt)
]

const usageTable = ({ runsPerMonth: runs, ...all }: ProjectUsage) =>
  Output.table([
    [`PLAN ${all.plan}`, "USED", "LIMIT", "RESETS"],
    usageRow("requests_per_hour", all.requestsPerHour),
    ...all.requestsPerMinute.map((window) => usageRow(`requests_per_minute of ${window.keyId}`, window)),
    usageRow("jobs_per_day", all.jobsPerDay),
    usageRow("runs_per_month", runs),
    ...(runs.overage > 0 ? [usageRow("of which overage", { ...runs, used: runs.overage, limit: null })] : []),
    usageRow("concurrency", all.concurrency),
    usageRow("schedules", all.schedules),
    usageRow("keys", all.keys),
    ...all.meters.map((meter) => usageRow(`meters.${meter.name}`, meter))
  ])

export const usage: Target.Action<{
  readonly name: string
  readonly month: string | undefined
  readonly json: boolean
}> = Target.query(function* ({ json, month, name }) {
  const found = yield* Projects.usage(name, { month })
  yield* Output.print(json ? asJson(ProjectUsage, found) : usageTable(found))
})
