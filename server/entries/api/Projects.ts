/** Projects, their plans and their API keys. Changes commit at once, outside the caller's transaction. */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Rec from "effect/Record"
import * as Schema from "effect/Schema"
import type { SqlError } from "effect/sql/SqlError"
import * as Struct from "effect/Struct"
import { InvalidInput } from "../../../shared/Errors.ts"
import { ProjectExists } from "../../../shared/features/projects/Errors.ts"
import type { ProjectInfo, ProjectUsage } from "../../../shared/features/projects/Info.ts"
import * as Plan from "../../../shared/features/projects/Plan.ts"
import * as Project from "../../../shared/features/projects/Project.ts"
import * as Input from "../../../shared/Input.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import {
  exclusively,
  loadPlans,
  loadProject,
  loadProjects,
  replacePlans,
  save
} from "../../features/projects/Change.ts"
import { usage as usageOf } from "../../features/projects/Usage.ts"
import { describe, type Lookup, show, withProject } from "./ApiKeys.ts"
import { type Call, outsideTransaction } from "./Operator.ts"
import type { Optional } from "./Optional.ts"
import type { Spoor } from "./Spoor.ts"

export { createKey, keys, revokeKey, updateKey } from "./ApiKeys.ts"

/** A plan, or a project's overrides of one. `null` means no limit. In a plan, so does leaving a limit out. */
export type Limits = Optional<
  Omit<Plan.Limits, "shortestInterval" | "timeout"> & {
    /** The least time between two ticks of a schedule. */
    shortestInterval: Duration.Input | null
    /** The longest attempt. A longer timeout is cut to it. */
    timeout: Duration.Input | null
  }
>

const optional = Schema.optional

const Settings = { plan: optional(Plan.Name), limits: optional(Plan.Given) }
const Creation = Schema.Struct({ ...Settings, environment: optional(Project.Environment) })

/** An unknown plan is accepted, because it may be added later. It is more likely a typo, so it is logged. */
const showAndWarn = (store: Store, name: string) =>
  Effect.tap(show(store, name), ({ warning }) =>
    warning === undefined ? Effect.void : Effect.logWarning(`Project ${name}: ${warning}`)
  )

/** Creates a project, by default `live` and on the `unlimited` plan. `limits` override those of the plan. */
export const create = (
  project: string,
  options: Optional<{ plan: string; environment: Project.Environment; limits: Limits }> = {}
): Call<ProjectInfo, ProjectExists> =>
  outsideTransaction((store) =>
    exclusively(
      store,
      Effect.fnUntraced(function* (now) {
        const name = yield* Input.decode(Input.ProjectName, "project", project)
        const given = yield* Input.decode(Creation, "options", options)
        const { environment = "live", limits = {}, plan = Plan.UNLIMITED } = given
        const entity = yield* loadProject(store, name)
        if (entity.version > 0) return yield* new ProjectExists({ project: name })
        yield* save(store, entity, { environment, plan, overrides: Plan.stored(limits) }, now)
        return yield* showAndWarn(store, name)
      })
    )
  )

/** A project, with the limits in force. */
export const get = (project: string): Lookup<ProjectInfo> => withProject(project, show)

/** The projects that have been created, and the current one, sorted by name. */
export const list = (): Effect.Effect<ReadonlyArray<ProjectInfo>, SqlError, Spoor> =>
  outsideTransaction(
    Effect.fnUntraced(function* (store, own) {
      const { state: all } = yield* loadPlans(store)
      const created = (yield* loadProjects(store)).map(({ name, state }) => [name, state] as const)
      return [...new Map([[own, Project.initial], ...created])]
        .map(([name, project]) => describe(all, name, project))
        .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    })
  )

const Changes = Schema.Struct({ ...Settings, restore: optional(Schema.Array(Schema.Literals(Struct.keys(Plan.none)))) })

/**
 * Changes a project's plan or overrides. `restore` removes overrides, and `limits` adds them. Lowering a limit
 * interrupts no job and removes nothing.
 */
export const update = (
  project: string,
  changes: Optional<{ plan: string; limits: Limits; restore: ReadonlyArray<keyof Limits> }>
): Lookup<ProjectInfo> =>
  withProject(project, (store, name) =>
    exclusively(
      store,
      Effect.fnUntraced(function* (now) {
        const entity = yield* loadProject(store, name)
        const { limits = {}, plan = entity.state.plan, restore = [] } = yield* Input.decode(Changes, "options", changes)
        const overrides = Plan.over<Plan.Plan>(Plan.stored(limits), Struct.omit(entity.state.overrides, restore))
        yield* save(store, entity, { ...entity.state, plan, overrides }, now)
        return yield* showAndWarn(store, name)
      })
    )
  )

const Period = Schema.Struct({
  month: optional(
    Schema.String.check(
      Schema.isPattern(/^[2-9]\d{3}-(0[1-9]|1[0-2])$/, { message: "Expected a month such as 2030-01" })
    )
  )
})

/** A project's use against each of its limits. With `month`, its runs and meters are those of one of the last twelve. */
export const usage = (project: string, options: Optional<{ month: string }> = {}): Lookup<ProjectUsage> =>
  Effect.flatMap(Input.decode(Period, "options", options), ({ month }) =>
    withProject(project, (store, name) => usageOf(store, name, month))
  )

/** The plans that Spoor comes with. */
export const standardPlans: Readonly<Record<"free" | "starter" | "pro" | "business", Limits>> = Plan.standard

/** The plans in force, by name. */
export const plans = (): Effect.Effect<Readonly<Record<string, Partial<Plan.Limits>>>, SqlError, Spoor> =>
  outsideTransaction((store) => Effect.map(loadPlans(store), ({ state }) => state))

/** Replaces all the plans, for every process. `false` if nothing changed. */
export const setPlans: (plans: Readonly<Record<string, Limits>>) => Call<boolean> = Effect.fnUntraced(
  function* (given) {
    const all = yield* Input.decode(Plan.byName(Plan.Given), "plans", given)
    if (Object.hasOwn(all, Plan.UNLIMITED)) {
      return yield* new InvalidInput({ message: `plans.${Plan.UNLIMITED}: This name is reserved` })
    }
    return yield* outsideTransaction((store) => replacePlans(store, Rec.map(all, Plan.stored)))
  }
)
