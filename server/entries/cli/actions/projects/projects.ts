import * as Effect from "effect/Effect"
import { ProjectInfo } from "../../../../../shared/features/projects/Info.ts"
import type { Environment } from "../../../../../shared/features/projects/Project.ts"
import * as Projects from "../../../api/Projects.ts"
import type { Action } from "../../runtime/Action.ts"
import { Misuse } from "../../runtime/Failure.ts"
import { asJson, listAsJson } from "../../runtime/json.ts"
import * as Output from "../../runtime/Output.ts"
import * as Target from "../../runtime/Target.ts"
import * as Limits from "./limits.ts"

interface Settings {
  readonly name: string
  readonly plan: string | undefined
  readonly limits: ReadonlyArray<readonly [name: string, value: unknown]>
  readonly json: boolean
}

const row = ({ createdAt, environment, name, overrides, plan }: ProjectInfo) => {
  const overridden = [...Limits.write(overrides)].map((limit) => limit.join("="))
  return [name, environment, plan, overridden.join() || "-", Output.time(createdAt)]
}

const table = (projects: ReadonlyArray<ProjectInfo>) =>
  Output.table([["NAME", "ENVIRONMENT", "PLAN", "OVERRIDES", "CREATED"], ...projects.map(row)])

const report = (project: ProjectInfo, json: boolean) =>
  Output.print(json ? asJson(ProjectInfo, project) : table([project]))

/** `spoor projects create`. */
export const create: Action<Settings & { readonly environment: Environment | undefined }> = Effect.fnUntraced(
  function* ({ json, limits, name, ...options }, target) {
    yield* Projects.create(name, { ...options, limits: yield* Limits.read(limits) }).pipe(
      Effect.flatMap((project) => report(project, json)),
      Target.provide(target)
    )
  }
)

/** `spoor projects update`. */
export const update: Action<Settings & { readonly restore: ReadonlyArray<string> | undefined }> = Effect.fnUntraced(
  function* ({ json, limits, name, plan, restore: names = [] }, target) {
    if (plan === undefined && limits.length + names.length === 0) {
      return yield* new Misuse({ message: "Give --plan, --limit or --restore" })
    }
    const restore = yield* Effect.forEach(names, (given) => Limits.readName("--restore", given))
    return yield* Projects.update(name, { plan, restore, limits: yield* Limits.read(limits) }).pipe(
      Effect.flatMap((project) => report(project, json)),
      Target.provide(target)
    )
  }
)

/** `spoor projects list`. */
export const list: Action<{ readonly json: boolean }> = Target.action(function* ({ json }) {
  const projects = yield* Projects.list()
  yield* Output.print(json ? listAsJson(ProjectInfo, projects) : table(projects))
})
