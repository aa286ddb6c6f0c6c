/** The kinds of stream that projects have. */
import * as Plan from "../../../shared/features/projects/Plan.ts"
import * as Project from "../../../shared/features/projects/Project.ts"
import * as Usage from "../../../shared/features/throttles/Usage.ts"
import type * as Entities from "../../storage/log/Entities.ts"

/** A project's stream, which has the project's name. */
export const projects: Entities.Kind<Project.Project, Project.Event> = {
  kind: "project",
  initial: Project.initial,
  evolve: Project.evolve
}

/** The single stream of the plans. Its project and its name are empty. */
export const plans: Entities.Kind<Plan.Plans, Project.PlansEvent> = {
  kind: "plans",
  initial: Plan.standard,
  evolve: (_, event) => event.plans
}

export const keys: Entities.Kind<Project.Key, Project.KeyEvent> = {
  kind: "key",
  initial: Project.noKey,
  evolve: Project.evolveKey
}

export const meters: Entities.Kind<Usage.Usage, Usage.Event> = {
  kind: "meter",
  initial: Usage.initial,
  evolve: Usage.evolve,
  expiry: Usage.expiry
}

export const kinds: ReadonlyArray<Entities.Kind> = [projects, plans, keys, meters]
